// Renders, scans and watches through the public headers alone.

#include <guardbar/frame_scanner.hpp>
#include <guardbar/render.hpp>
#include <guardbar/scan_file.hpp>
#include <guardbar/synth.hpp>

#include <iostream>

int main() try {
    const guardbar::Label label = guardbar::render_label("PARCEL-42", guardbar::LabelType::png);
    for (const guardbar::PageResult& page : guardbar::scan_file_bytes(std::as_bytes(std::span(label.file))))
        for (const guardbar::Barcode& code : page)
            std::cout << "scanned " << code.text << '\n';

    guardbar::FrameScanner scanner;
    for (int frame = 0; frame < 5; ++frame) {
        const guardbar::SynthPhoto photo = guardbar::synth_frame({.data = {"036000291452"}}, 1, 0, frame);
        for (const guardbar::FrameEvent& event : scanner.feed(photo.view(), frame / 30.0))
            std::cout << "watched " << event.barcode.text << '\n';
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
