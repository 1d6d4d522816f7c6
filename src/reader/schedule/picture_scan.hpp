#pragma once

#include "reader/schedule/width_schedule.hpp"

namespace guardbar::schedule {

/// The scheduler of one picture: it chooses which candidates to try, and in which way of reading.
class PictureScan {
public:
    /// The pyramid outlives this. `trace` may be null.
    PictureScan(const Pyramid& pyramid, const ScanOptions& options, judge::Rules rules = {},
                Trace* trace = nullptr);

    void read();

    /// If nothing has been read: looks briefly for a code of a format that was not asked for.
    void notice_other_formats();

    /// The candidates from the `first` on that are worth a fit and still unread, the likeliest first.
    std::vector<const locate::Candidate*> unread_candidates(std::size_t first = 0) const;

    Workspace& workspace() { return work_; }

    /// Looks for add-ons, and gives each symbol once.
    std::vector<judge::Finding> finish() &&;

private:
    /// A candidate, and what has been learnt of it.
    struct Entry {
        locate::Candidate candidate;
        int generation = 0; ///< 0 if the locator found it, and 1 more than its parent's if it is a row.
        std::optional<locate::Probe> seen;
        int lines = 0;              ///< How many scanlines it has been given.
        bool was_looked_at = false; ///< For rows, and with tall bands.
        bool is_split = false;      ///< Its rows stand for it.
    };

    const locate::Probe& probe(Entry& entry);
    Entry* add_row(const locate::Candidate& row, int generation);
    void add_neighbours(const locate::Candidate& candidate);
    void add_rows_of(Entry& entry);
    float odds_of(const Entry& entry) const;
    bool waits_for_fit(const Entry& entry) const;
    void take_first_lines(Entry& entry);
    void take_further_lines(Entry& entry);
    void take_last_lines();
    void look_closely(Entry& entry, int min_edges);
    void look_closely_at_all(int min_edges = 0);
    void read_entries_from(std::size_t first);
    void read_harder_linear_codes();
    void read_tier(std::size_t tier);
    void read_whole_picture(int first_line, int last_line);

    const Pyramid& pyramid_;
    Workspace work_;
    WidthSchedule widths_;
    std::deque<Entry> entries_;
    BoxIndex row_index_; ///< Of the entries that are rows.
    bool has_fitted_ = false;
};

} // namespace guardbar::schedule
