#include "cli/scan_batch.hpp"

#include "cli/commands.hpp"
#include "input/files/input_walker.hpp"
#include "input/files/scan_page.hpp"
#include "platform/ordered_jobs.hpp"
#include "platform/system.hpp"

#include <unistd.h>

#include <atomic>
#include <thread>

namespace guardbar::cli {
namespace {

/// Counts the input while it is being scanned, so that the bar gets an end and the first result is not late.
std::jthread count_in_background(const ScanRequest& request, std::atomic<std::size_t>& total) {
    std::error_code unknown;
    if (request.list && (request.list == "-" || !std::filesystem::is_regular_file(*request.list, unknown)))
        return {};
    return std::jthread([&](const std::stop_token& stop) {
        try {
            InputWalker walker(request.paths, request.list);
            std::size_t count = 0;
            while (!stop.stop_requested() && walker.next())
                ++count;
            total = count;
        } catch (const Error&) {
            total = 0; // The scan meets the same fault, and reports it.
        }
    });
}

bool is_several_files(const ScanRequest& request) {
    std::error_code unknown;
    return request.list || request.paths.size() > 1 ||
           std::filesystem::is_directory(request.paths.front(), unknown);
}

/// What to say of a path that is a camera or an address, or "".
std::string live_source_advice(const std::string& path) {
    std::error_code unknown;
    if (path.starts_with("/dev/video") || path.starts_with("/dev/v4l/"))
        return "not an image but a camera; 'guardbar watch' reads those";
    if (path.find("://") != std::string::npos && !std::filesystem::exists(path, unknown))
        return "not a file but an address; 'guardbar watch' reads streams, and a picture must be saved first";
    return "";
}

class ScanBatch {
public:
    explicit ScanBatch(const ScanRequest& request)
        : request_(request), is_several_files_(is_several_files(request)),
          walker_(request.paths, request.list), pictures_(request),
          report_(request.style, is_several_files_, request.quiet) {}

    ExitStatus run() {
        if (is_several_files_)
            os::keep_freed_memory();
        const bool wants_total = report_.progress().on_terminal() && is_several_files_;
        const std::jthread counter = wants_total ? count_in_background(request_, total_) : std::jthread();
        // A second job would wait for the next line of a list that is still being written.
        const bool is_serial = request_.oneshot && request_.list;
        const int jobs = is_serial || is_lone_picture() ? 1 : request_.jobs;
        run_in_order(jobs, [this] { return done_ ? Job() : next_job(); });
        return report_.finish();
    }

private:
    /// It is one job, which has threads of its own.
    bool is_lone_picture() const {
        return !is_several_files_ && request_.paths.front() != "-" &&
               kind_of_input({.path = request_.paths.front()}) != InputKind::document;
    }

    Job next_job() {
        if (document_)
            return next_page_job();
        const std::optional<Input> input = walker_.next();
        if (!input)
            return {};
        if (!input->error.empty())
            return finished_job(failure(input->path, input->error));
        if (const std::string advice = live_source_advice(input->path); !advice.empty())
            return finished_job(failure(input->path, advice));
        if (pictures_.is_picture(*input))
            return finished_job([this] { report_.progress().advance(); });
        const InputKind kind = kind_of_input(*input);
        if (kind == InputKind::other && input->from_folder)
            return finished_job([this, path = input->path] {
                if (!done_)
                    report_.skip_file(path);
            });
        if (kind != InputKind::document)
            return [this, picture = *input] { return scan_picture(picture); };
        try {
            document_ = open(*input);
        } catch (const std::exception&) {
            return finished_job(failure(input->path, current_failure()));
        }
        document_path_ = input->path;
        next_page_ = 0;
        return next_page_job();
    }

    Job next_page_job() {
        Job job = [this, file = document_, path = document_path_, page = next_page_] {
            return scan_one_page(*file, path, page);
        };
        if (++next_page_ == document_->page_count())
            document_.reset();
        return job;
    }

    static Job finished_job(const Delivery& delivery) {
        return [delivery] { return delivery; };
    }

    std::shared_ptr<const ImageFile> open(const Input& input) const {
        return std::make_shared<ImageFile>(
            input.standard_input ? load_content(STDIN_FILENO) : load_content(input.path), request_.limits);
    }

    Delivery scan_picture(const Input& input) {
        try {
            return scan_one_page(*open(input), input.path, 0);
        } catch (const std::exception&) {
            return failure(input.path, current_failure());
        }
    }

    Delivery scan_one_page(const ImageFile& file, const std::string& path, int page) {
        if (pictures_.wanted())
            return [this, drawn = opencv_commands().draw_scan(file, path, page, request_)] {
                if (!done_)
                    delivery_of(drawn.path, save_pictures(drawn, pictures_), drawn.page_count)();
            };
        const int threads = file.page_count() == 1 && !is_several_files_ ? request_.jobs : 1;
        return delivery_of(path, scan_page(file, page, request_.options, nullptr, threads),
                           file.page_count());
    }

    Delivery failure(const std::string& path, const std::string& cause) {
        PageResult page;
        page.error = cause;
        return delivery_of(path, page, 1);
    }

    Delivery delivery_of(const std::string& path, PageResult page, int page_count) {
        if (request_.oneshot && page.barcodes.size() > 1)
            page.barcodes.resize(1);
        return [this, path, page, page_count] {
            if (done_)
                return;
            done_ = request_.oneshot && !page.barcodes.empty();
            report_.progress().set_total(total_);
            report_.add_page(path, page, page_count, done_);
        };
    }

    const ScanRequest& request_;
    bool is_several_files_;
    InputWalker walker_;
    PictureFolders pictures_;
    ScanReport report_;
    std::atomic<std::size_t> total_ = 0;
    std::atomic<bool> done_ = false; ///< --oneshot has its barcode; jobs already under way are dropped.
    std::shared_ptr<const ImageFile> document_; ///< The one whose pages are being handed out.
    std::string document_path_;
    int next_page_ = 0;
};

} // namespace

ExitStatus scan_batch(const ScanRequest& request) {
    return ScanBatch(request).run();
}

} // namespace guardbar::cli
