#include "input/images/jpeg_session.hpp"

#include "input/images/orientation.hpp"

#include <jerror.h>

#include <algorithm>

namespace guardbar {
namespace {

// Encoders write about ten. Each costs a pass over the picture, however few bytes it has.
constexpr int max_progressive_scans = 100;
constexpr int exif_marker = JPEG_APP0 + 1;

JpegSession& session_of(j_common_ptr common) {
    return *static_cast<JpegSession*>(common->client_data);
}

} // namespace

// A constructor of its own, so that the destructor runs if the header is refused.
JpegSession::JpegSession() {
    jpeg.err = jpeg_std_error(&errors_);
    jpeg.client_data = this;
    errors_.error_exit = on_error;
    errors_.emit_message = on_message;
    progress_.progress_monitor = on_progress;
}

JpegSession::JpegSession(Bytes file, const FileLimits& limits) : JpegSession() {
    run([&] {
        jpeg_create_decompress(&jpeg);
        jpeg.progress = &progress_;
        own_memory_ = *jpeg.mem;
        jpeg.mem->request_virt_barray = request_blocks;
        jpeg.mem->access_virt_barray = access_blocks;
        jpeg_mem_src(&jpeg, file.data(), file.size());
        jpeg_save_markers(&jpeg, exif_marker, 0xFFFF);
        jpeg_read_header(&jpeg, TRUE);
    });
    checked_size(jpeg.image_width, jpeg.image_height, limits);
}

int JpegSession::orientation() const {
    for (jpeg_saved_marker_ptr marker = jpeg.marker_list; marker != nullptr; marker = marker->next)
        if (const Bytes data(marker->data, marker->data_length); text_of(data).starts_with("Exif"))
            return exif_orientation(data);
    return 1;
}

std::string JpegSession::warning() const {
    return truncated_ ? truncated_warning
           : damaged_ ? "the JPEG data is damaged; read what is left of it"
                      : "";
}

void JpegSession::on_error(j_common_ptr common) {
    char message[JMSG_LENGTH_MAX];
    common->err->format_message(common, message);
    session_of(common).jump_.fail(message);
}

void JpegSession::on_message(j_common_ptr common, int /*level*/) {
    const int code = common->err->msg_code;
    JpegSession& session = session_of(common);
    session.truncated_ |= code == JWRN_JPEG_EOF;
    if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC ||
        code == JWRN_BOGUS_PROGRESSION)
        session.damaged_ |= !session.scan_is_unneeded();
}

void JpegSession::on_progress(j_common_ptr common) {
    JpegSession& session = session_of(common);
    if (session.jpeg.input_scan_number > max_progressive_scans)
        session.jump_.fail("it has more progressive scans than any encoder writes");
}

// Of a progressive file, libjpeg keeps every plane's coefficients: two bytes a sample, asked for plane by
// plane. A plane that will not be output gets one band of scratch instead, over which all its rows are
// written. That garbles its later scans, which share no data with the other planes.
jvirt_barray_ptr JpegSession::request_blocks(j_common_ptr common, int pool, boolean zeroed,
                                             JDIMENSION columns, JDIMENSION rows, JDIMENSION rows_at_once) {
    JpegSession& session = session_of(common);
    const int plane = session.planes_requested_++;
    const auto request = session.own_memory_.request_virt_barray;
    if (plane >= session.jpeg.num_components || session.jpeg.comp_info[plane].component_needed != 0)
        return request(common, pool, zeroed, columns, rows, rows_at_once);
    return session.scratch_planes_[plane] =
               request(common, pool, zeroed, columns, rows_at_once, rows_at_once);
}

JBLOCKARRAY JpegSession::access_blocks(j_common_ptr common, jvirt_barray_ptr blocks, JDIMENSION first_row,
                                       JDIMENSION rows, boolean writable) {
    const JpegSession& session = session_of(common);
    const bool scratch = std::ranges::count(session.scratch_planes_, blocks) != 0;
    return session.own_memory_.access_virt_barray(common, blocks, scratch ? 0 : first_row, rows, writable);
}

bool JpegSession::scan_is_unneeded() const {
    return jpeg.comps_in_scan == 1 && jpeg.cur_comp_info[0] != nullptr &&
           jpeg.cur_comp_info[0]->component_needed == 0;
}

} // namespace guardbar
