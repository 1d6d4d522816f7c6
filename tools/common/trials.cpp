#include "common/trials.hpp"

#include "cli/progress.hpp"
#include "common/table.hpp"
#include "common/tool.hpp"
#include "draw/synth/effects.hpp"
#include "draw/synth/storage.hpp"
#include "input/files/read_image.hpp"
#include "platform/ordered_jobs.hpp"
#include "platform/output_file.hpp"

#include <iostream>

namespace guardbar::tools {
namespace {

struct Trial {
    std::vector<Score> scores;
    std::string listing;
};

Score score_of(const Comparison& comparison, double milliseconds) {
    Score score{comparison.right.size() + comparison.missed.size(), comparison.right.size(),
                comparison.wrong.size(), comparison.repeated.size(), milliseconds};
    for (const Barcode& code : comparison.right)
        score.reads.push_back({code.format, code.confidence, true});
    for (const Barcode& code : comparison.wrong)
        score.reads.push_back({code.format, code.confidence, false});
    return score;
}

/// Empty if there are none.
std::string faults_in(const Comparison& comparison, bool with_misses) {
    std::string text;
    for (const Barcode& code : comparison.wrong)
        text += " WRONG " + spelled(code) + " (" + std::string(to_string(code.method)) + ", " +
                decimal(code.confidence, 4) + ')';
    for (const Barcode& code : comparison.repeated)
        text += " repeated " + spelled(code);
    return with_misses && !comparison.missed.empty() ? text + " missed" : text;
}

std::string contents_of(const SynthPhoto& photo) {
    std::string text;
    for (const auto& [kind, codes] :
         {std::pair{" valid ", &photo.barcodes}, std::pair{" cut-off ", &photo.cut_off},
          std::pair{" wrong-check ", &photo.wrong_check}})
        for (const SynthCode& code : *codes)
            text += kind + spelled(Expected{code.format, code.text, code.addon});
    text += text.empty() ? " no code\n   " : "\n   ";
    for (const synth::Effect& effect : synth::effect_table)
        if (const float value = photo.effects.*effect.value; value != 0)
            text += std::string(" ") + effect.name + '=' + decimal(value, effect.whole ? 0 : 2);
    return text;
}

void save_photo(SynthPhoto& photo, const std::filesystem::path& folder, std::string name) {
    std::replace(name.begin(), name.end(), ' ', '-');
    write_file(folder / (name + ".png"), synth::png_of(photo));
}

Trial run_trial(const TrialPlan& plan, const std::string& name, SynthPhoto photo, Formats formats) {
    const cv::Mat grey = grey_of(photo);
    Trial trial;
    for (const Reader& reader : plan.readers) {
        std::vector<Barcode> reads;
        const double milliseconds = cpu_milliseconds([&] { reads = reader.read(grey, formats); });
        const Comparison comparison = compare_reads(truth_in(photo), reads);
        const std::string faults = trial.scores.empty() ? faults_in(comparison, plan.list_misses) : "";
        trial.scores.push_back(score_of(comparison, milliseconds));
        if (!faults.empty())
            trial.listing = faults;
    }
    if (trial.listing.empty())
        return trial;
    trial.listing = name + ':' + trial.listing + "; it has" + contents_of(photo) + '\n';
    if (!plan.save_folder.empty())
        save_photo(photo, plan.save_folder, name);
    return trial;
}

} // namespace

Truth truth_in(const SynthPhoto& photo) {
    Truth truth;
    for (const SynthCode& code : photo.barcodes)
        truth.barcodes.push_back({code.format, code.text, code.addon});
    for (const SynthCode& code : photo.cut_off)
        truth.also.push_back(code.text);
    return truth;
}

Formats formats_for(const SynthOptions& options) {
    return options.formats.without(default_formats).empty() ? default_formats : Formats::all();
}

cv::Mat grey_of(const SynthPhoto& photo) {
    if (photo.alpha.empty())
        return cv::Mat(photo.pixels).reshape(1, photo.height);
    const std::string file = synth::png_of(photo);
    const Bytes bytes(reinterpret_cast<const std::uint8_t*>(file.data()), file.size());
    return decode_image(bytes);
}

void Score::add(const Score& other) {
    barcodes += other.barcodes;
    read += other.read;
    wrong += other.wrong;
    repeated += other.repeated;
    milliseconds += other.milliseconds;
    reads.insert(reads.end(), other.reads.begin(), other.reads.end());
}

std::vector<Score> run_trials(const TrialPlan& plan, const std::string& name, const Recipe& recipe) {
    if (!plan.save_folder.empty())
        make_folder(plan.save_folder);
    std::vector<Score> scores(plan.readers.size());
    cli::Progress progress("photos of " + name, plan.count);
    const auto work = [&](std::size_t i) {
        const std::uint64_t index = plan.first + i;
        const SynthOptions options = recipe(index);
        return run_trial(plan, name + " index " + std::to_string(index),
                         synth_photo(options, plan.seed, index), plan.formats.value_or(formats_for(options)));
    };
    map_in_order(plan.jobs, plan.count, work, [&](const Trial& trial) {
        for (std::size_t i = 0; i < scores.size(); ++i)
            scores[i].add(trial.scores[i]);
        if (!trial.listing.empty()) {
            progress.clear();
            std::cerr << trial.listing;
        }
        progress.advance();
    });
    return scores;
}

} // namespace guardbar::tools
