#include "reader/schedule/picture_scan.hpp"

#include "reader/judge/unread.hpp"
#include "reader/schedule/addons.hpp"
#include "reader/schedule/fit_schedule.hpp"
#include "reader/schedule/matrix_schedule.hpp"

namespace guardbar::schedule {
namespace {

// Most sharp symbols are read by a candidate's first line, and most clutter is known by its third.
constexpr int first_lines = 3;
// The log odds at which a candidate is searched for rows, gets those lines, gets more lines and tall bands,
// and gets all lines. A piece of a low symbol looks poor until its row is found.
constexpr float odds_for_rows = -2.5F;
constexpr float odds_for_first_lines = -1.5F;
constexpr float odds_for_more_lines = -0.5F;
constexpr float odds_for_all_lines = 2;
// Without a fit to tell, a candidate with these log odds is taken for a barcode.
constexpr float odds_for_unread_report_unfitted = 0.5F;
// More edges than this make a candidate no likelier.
constexpr int ample_edges = 50;
// An EAN-13 has 60 edges, and shows fewer than this once it is too blurred for widths.
constexpr int unblurred_edges = 52;
// Such a one gets only so many lines before the fit has had its turn.
constexpr int lines_before_fit = 7;
// In modules above and below a candidate, whose outline is rough.
constexpr float row_search_margin_modules = 4;
// A piece of a low symbol about doubles with each generation.
constexpr int max_generations = 4;
// Rows with this likeness are bars, and not text.
constexpr float min_likeness_of_bars = 0.85F;
// A sheet of blurred labels needs more than one label does, so each row with these log odds adds this share
// to the fit's budget, until that has doubled.
constexpr float odds_for_own_budget = 1;
constexpr float budget_share_per_row = 0.17F;
// Dense text leaves this share of a drawing blank. So many lines meet any symbol that is 1% of it high.
constexpr float min_noiseless_share_of_drawing = 0.1F;
constexpr int lines_across_drawing = 127;
constexpr float read_candidate_share = 0.5F;

float lines_per_candidate(Effort effort) {
    return effort == Effort::fast ? 15 : effort == Effort::normal ? 23 : 63;
}

// The most work that the fit may spend without reading anything; see fit::Fitter::work().
float fit_budget_at(Effort effort) {
    // Enough to try every stage on one band and the first stages on a few more. Each symbol that is read
    // costs nothing, so a picture may hold any number.
    constexpr float normal_fit_budget = 1200;
    constexpr float max_fit_budget = 4800;
    return effort == Effort::max ? max_fit_budget : normal_fit_budget;
}

} // namespace

PictureScan::PictureScan(const Pyramid& pyramid, const ScanOptions& options, judge::Rules rules, Trace* trace)
    : pyramid_(pyramid), work_{pyramid_, options, trace, judge::Judge(options, rules, trace)},
      widths_(work_) {}

const locate::Probe& PictureScan::probe(Entry& entry) {
    if (entry.seen)
        return *entry.seen;
    const locate::Probe& seen = entry.seen.emplace(locate::probe(pyramid_, entry.candidate));
    const calibration::Probe features{
        .shape = entry.generation == 0 ? entry.candidate.score : 0,
        .is_row = entry.generation == 0 ? 0.0F : 1.0F,
        .edges = std::log(static_cast<float>(std::min(seen.edges + 1, ample_edges))),
        .unlikeness = std::log(1.02F - std::clamp(seen.broad_likeness, 0.0F, 1.0F))};
    work_.take_sample("probe", features, entry.candidate.corners());
    entry.candidate.score = calibration::probe.log_odds(features);
    entry.candidate.edges = seen.edges;
    return seen;
}

PictureScan::Entry* PictureScan::add_row(const locate::Candidate& row, int generation) {
    const auto is_known = [&](int index) { return locate::same_stripes(entries_[index].candidate, row); };
    if (widths_.is_settled(row) || std::ranges::any_of(row_index_.near(row.centre), is_known))
        return nullptr;
    row_index_.add(static_cast<int>(entries_.size()), row.corners());
    return &entries_.emplace_back(Entry{row, generation});
}

void PictureScan::add_neighbours(const locate::Candidate& candidate) {
    for (const Corners& row : widths_.take_neighbours())
        add_row(locate::candidate_of(row, candidate.level), max_generations);
}

void PictureScan::add_rows_of(Entry& entry) {
    const locate::Candidate& whole = entry.candidate;
    const locate::Rows rows(pyramid_, whole.corners(), probe(entry).modules(), row_search_margin_modules);
    int rows_of_bars = 0;
    bool is_one_row = false;
    for (int index = 0; index < rows.size(); ++index) {
        const std::optional<Corners> outline = rows.straight_part(index);
        if (!outline)
            continue;
        Entry row{locate::candidate_of(*outline, whole.level), entry.generation + 1};
        if (widths_.is_settled(row.candidate)) {
            ++rows_of_bars;
            continue;
        }
        const locate::Probe& seen = probe(row);
        if (seen.likeness < min_likeness_of_bars)
            continue;
        ++rows_of_bars;
        if (const std::optional<locate::Candidate> longer = locate::lengthened(pyramid_, row.candidate, seen))
            add_row(*longer, row.generation);
        else if (locate::same_stripes(row.candidate, whole))
            is_one_row = true;
        else if (Entry* added = add_row(row.candidate, max_generations))
            added->seen = seen;
    }
    entry.is_split = rows_of_bars > 1 && !is_one_row;
    // The digits under a symbol may pass for a second row.
    work_.has_stacked_rows |= entry.is_split && rows_of_bars > 2;
}

float PictureScan::odds_of(const Entry& entry) const {
    return entry.candidate.score + work_.eagerness(Way::widths);
}

void PictureScan::take_first_lines(Entry& entry) {
    const locate::Candidate& candidate = entry.candidate;
    if (widths_.is_settled(candidate))
        return;
    probe(entry);
    if (odds_of(entry) > odds_for_unread_report_unfitted && work_.options.effort == Effort::fast)
        work_.judge.add({candidate.corners()});
    entry.lines = first_lines;
    if (odds_of(entry) > odds_for_first_lines)
        widths_.run_lines(candidate, 0, first_lines);
    add_neighbours(candidate);
}

bool PictureScan::waits_for_fit(const Entry& entry) const {
    return !has_fitted_ && work_.options.effort != Effort::fast && entry.seen &&
           entry.seen->edges < unblurred_edges && !work_.is_page();
}

void PictureScan::take_further_lines(Entry& entry) {
    if (!entry.seen || odds_of(entry) <= odds_for_more_lines)
        return;
    const float share = std::exp(std::min(odds_of(entry) - odds_for_all_lines, 0.0F));
    const int all = static_cast<int>(share * lines_per_candidate(work_.options.effort));
    const int last = waits_for_fit(entry) ? std::min(all, lines_before_fit) : all;
    if (entry.lines >= last)
        return;
    widths_.run_lines(entry.candidate, std::exchange(entry.lines, last), last);
    add_neighbours(entry.candidate);
}

void PictureScan::look_closely(Entry& entry, int min_edges) {
    if (entry.was_looked_at || !entry.seen || entry.seen->edges < min_edges ||
        widths_.is_settled(entry.candidate))
        return;
    entry.was_looked_at = true;
    if (odds_of(entry) > odds_for_rows && entry.generation < max_generations)
        add_rows_of(entry);
    if (odds_of(entry) > odds_for_more_lines && !entry.is_split)
        widths_.run_bands(entry.candidate, *entry.seen);
    add_neighbours(entry.candidate);
}

// Entries are added as rows and neighbours are found, and those get their turn too.
void PictureScan::read_entries_from(std::size_t first) {
    while (first < entries_.size()) {
        std::vector<Entry*> batch;
        for (; first < entries_.size(); ++first)
            take_first_lines(*batch.emplace_back(&entries_[first]));
        std::ranges::stable_sort(batch, std::greater(),
                                 [](const Entry* entry) { return entry->candidate.score; });
        for (Entry* entry : batch)
            take_further_lines(*entry);
    }
}

void PictureScan::look_closely_at_all(int min_edges) {
    // NOLINTNEXTLINE(modernize-loop-convert): the rows that it finds join the entries.
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const std::size_t first_row = entries_.size();
        look_closely(entries_[i], min_edges);
        read_entries_from(first_row);
    }
}

void PictureScan::read_tier(std::size_t tier) {
    const std::size_t first = entries_.size();
    for (const locate::Located& found : locate::find_candidates(pyramid_, tier)) {
        work_.take_sample("shape", found.shape, found.corners());
        entries_.push_back({found});
    }
    read_entries_from(first);
}

// Whatever the locator makes of it, a picture may be one symbol from end to end, and a drawn one may hold a
// symbol that is lower than the locator's tiles.
void PictureScan::read_whole_picture(int first_line, int last_line) {
    for (const locate::Candidate& whole : locate::whole_picture(pyramid_.plane(0))) {
        if (work_.judge.findings().reads() > 0)
            return;
        widths_.run_lines(whole, first_line, last_line);
        const std::size_t first = entries_.size();
        add_neighbours(whole);
        read_entries_from(first);
    }
}

// Each way of reading is spared the places that the cheaper ones before it have explained.
void PictureScan::read() {
    const bool wants_linear = work_.options.formats.intersects(linear_formats);
    if (wants_linear)
        read_tier(0);
    read_matrix_codes(work_);
    if (wants_linear)
        read_harder_linear_codes();
    read_dotted_codes(work_);
}

void PictureScan::notice_other_formats() {
    if (work_.judge.findings().has_value())
        return;
    const Formats others = Formats::all().without(work_.options.formats);
    notice_matrix_code(work_, others);
    // Telepen alone is too rare to search again for.
    if (!others.intersects(default_formats))
        return;
    const ScanOptions options{.formats = others & linear_formats, .effort = Effort::fast};
    PictureScan linear(pyramid_, options);
    linear.read();
    for (const judge::Finding& finding : std::move(linear).finish())
        if (finding.is_read() && others.contains(finding.value->format))
            work_.judge.add_other_format(finding.value->format, finding.outline);
}

void PictureScan::read_harder_linear_codes() {
    const bool is_blurred = std::ranges::any_of(entries_, [&](const Entry& entry) {
        return waits_for_fit(entry) && entry.candidate.score > odds_for_all_lines;
    });
    if (!is_blurred)
        read_whole_picture(0, first_lines);
    if (work_.options.effort == Effort::fast)
        return;
    const float fit_budget = fit_budget_at(work_.options.effort);
    // Bars that show few edges are more often blurred than stacked or grainy, so the fit has them first.
    look_closely_at_all(unblurred_edges);
    const float left = fit_candidates(work_, unread_candidates(), fit_budget);
    has_fitted_ = true;
    const std::size_t first_unfitted = entries_.size();
    for (std::size_t i = 0; i < first_unfitted; ++i)
        take_further_lines(entries_[i]);
    read_entries_from(first_unfitted);
    if (is_blurred)
        read_whole_picture(0, first_lines);
    look_closely_at_all();
    for (std::size_t tier = 1; tier < locate::coherence_tiers.size() &&
                               (work_.may_hold_more() || work_.options.effort == Effort::max);
         ++tier) {
        read_tier(tier);
        look_closely_at_all();
    }
    if (pyramid_.noiseless_share() >= min_noiseless_share_of_drawing)
        read_whole_picture(first_lines, lines_across_drawing);
    const std::vector<const locate::Candidate*> late = unread_candidates(first_unfitted);
    const auto likely = std::ranges::count_if(
        late, [](const locate::Candidate* one) { return one->score > odds_for_own_budget; });
    const float added = std::min(budget_share_per_row * static_cast<float>(likely), 1.0F) * fit_budget;
    fit_candidates(work_, late, left + added);
    take_last_lines();
}

// A scratched or badly printed bar may be whole at one height alone, which bands average away.
void PictureScan::take_last_lines() {
    const std::vector<const locate::Candidate*> unread = unread_candidates();
    if (!work_.judge.findings().has_value() && !unread.empty() && unread.front()->score > odds_for_all_lines)
        widths_.run_lines(*unread.front(), static_cast<int>(lines_per_candidate(work_.options.effort)),
                          static_cast<int>(lines_per_candidate(Effort::max)));
}

std::vector<const locate::Candidate*> PictureScan::unread_candidates(std::size_t first) const {
    std::vector<const locate::Candidate*> unread;
    for (std::size_t i = first; i < entries_.size(); ++i)
        if (const Entry& entry = entries_[i];
            entry.seen && !entry.is_split &&
            work_.judge.findings().share_explained(entry.candidate) < read_candidate_share)
            unread.push_back(&entry.candidate);
    std::ranges::stable_sort(unread, std::greater(), &locate::Candidate::score);
    return unread;
}

std::vector<judge::Finding> PictureScan::finish() && {
    if (work_.doubtful_bars.bars && work_.judge.findings().empty())
        work_.judge.add(*work_.doubtful_bars.bars);
    std::vector<judge::Finding> findings = work_.judge.reconcile(pyramid_);
    for (judge::Finding& finding : findings) {
        if (!finding.value)
            finding.reason = judge::reason_for(finding, pyramid_.plane(0));
        else if (finding.is_read() && retail.contains(finding.value->format))
            finding.addon = read_addon(work_, finding);
    }
    if (!work_.tracing())
        return findings;
    const Entry* likeliest = nullptr;
    for (const Entry& entry : entries_) {
        if (entry.candidate.score <= odds_for_rows)
            continue;
        work_.trace->candidates.push_back(entry.candidate.corners());
        likeliest =
            likeliest == nullptr || entry.candidate.score > likeliest->candidate.score ? &entry : likeliest;
    }
    if (likeliest != nullptr && work_.trace->grids.empty())
        work_.trace->lines.push_back(widths_.trace_of(likeliest->candidate));
    return findings;
}

} // namespace guardbar::schedule
