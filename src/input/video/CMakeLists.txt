guardbar_add_part(video PARTS explain imaging platform reader LIBRARIES OpenCV::core Threads::Threads)

pkg_check_modules(FFMPEG QUIET IMPORTED_TARGET libavcodec libavdevice libavformat>=59.16 libavutil libswscale)
guardbar_optional_plugin(video OPTION FFMPEG FOR "using a camera or a video" NEEDS "FFmpeg 5"
  PACKAGES "libavdevice-dev, libswscale-dev and pkgconf" FOUND FFMPEG_FOUND)
if(build_video)
  file(GLOB ffmpeg_sources CONFIGURE_DEPENDS ffmpeg/*.cpp)
  guardbar_add_plugin(video SOURCES ${ffmpeg_sources} LIBRARIES OpenCV::core PkgConfig::FFMPEG)
endif()

find_package(X11 QUIET)
find_library(GUARDBAR_OPENCV_highgui opencv_highgui)
guardbar_optional_plugin(window OPTION WINDOW FOR "showing a preview" NEEDS "OpenCV's highgui with X11"
  PACKAGES "libopencv-highgui-dev and libx11-dev" FOUND GUARDBAR_OPENCV_highgui X11_FOUND)
if(build_window)
  guardbar_find_opencv(highgui)
  guardbar_add_plugin(window SOURCES window/opencv_window.cpp LIBRARIES OpenCV::core OpenCV::highgui X11::X11)
endif()
