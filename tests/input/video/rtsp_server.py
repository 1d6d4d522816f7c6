"""rtsp_server.py FILE PORT: GStreamer's RTSP server, as a camera with the login user:sesame.

It sends the H.264 of an MP4 file in real time, or a JPEG picture over and over. It prints its port, which is
a free one if PORT is 0. It uses loopback only, and ends by itself.
"""
import sys

import gi

gi.require_version("Gst", "1.0")
gi.require_version("GstRtsp", "1.0")
gi.require_version("GstRtspServer", "1.0")
from gi.repository import GLib, Gst, GstRtsp, GstRtspServer  # noqa: E402

LIFE_SECONDS = 300  # longer than a test waits
CLIP = "filesrc name=file ! qtdemux ! rtph264pay name=pay0 config-interval=-1"
PICTURE = ("filesrc name=file ! jpegdec ! videoconvert ! video/x-raw,format=I420 ! imagefreeze is-live=true"
           " ! jpegenc ! rtpjpegpay name=pay0")


def camera(path):
    def configure(_factory, media):
        media.get_element().get_by_name("file").set_property("location", path)

    factory = GstRtspServer.RTSPMediaFactory()
    factory.set_launch(f"( {CLIP if path.endswith('.mp4') else PICTURE} )")
    factory.connect("media-configure", configure)
    factory.set_protocols(GstRtsp.RTSPLowerTrans.TCP)  # for UDP it would bind every address
    rights = GstRtspServer.RTSPPermissions()
    for right in ("media.factory.access", "media.factory.construct"):
        rights.add_permission_for_role("viewer", right, True)
    factory.set_permissions(rights)
    return factory


def login():
    token = GstRtspServer.RTSPToken()
    token.set_string("media.factory.role", "viewer")
    auth = GstRtspServer.RTSPAuth()
    auth.set_supported_methods(GstRtsp.RTSPAuthMethod.DIGEST)
    auth.add_digest("user", "sesame", token)
    return auth


def main(path, port):
    Gst.init(None)
    server = GstRtspServer.RTSPServer(address="127.0.0.1", service=port)
    server.set_auth(login())
    server.get_mount_points().add_factory("/camera", camera(path))
    if server.attach(None) == 0:
        sys.exit(f"cannot listen on port {port}")
    print(server.get_bound_port(), flush=True)
    loop = GLib.MainLoop()
    GLib.timeout_add_seconds(LIFE_SECONDS, loop.quit)
    loop.run()


main(*sys.argv[1:])
