#pragma once

#include "reader/judge/findings.hpp"
#include "reader/locate/extent.hpp"

namespace guardbar::judge {

/// The scanlines that gave one value.
struct Tally {
    Claim best; ///< The least doubtful of them.
    int votes = 0;
    int votes_needed = 0;
};

/// One symbol, and the claims on it that the judge has heard.
struct Symbol {
    locate::Extent extent;
    std::vector<Tally> tallies; ///< The most votes first.
    std::optional<Claim> whole; ///< The latest that sums up many lines: a fit, or joined pieces.
    bool was_fitted = false;    ///< Also if the fit saw nothing.
};

/// Where the claims on a symbol stand, and what could change that.
struct Ruling {
    const Claim* believed = nullptr; ///< Its check digit may be wrong.
    float confidence = 0;
    bool contested = false; ///< Widths had a value, which the fit did not bear out.
    bool wants_lines = false;
    bool wants_fit = false;
    bool wants_bands = false;
};

/// Turns claims into findings, for a photo and for a frame alike.
class Judge {
public:
    /// `trace` may be null.
    explicit Judge(const ScanOptions& options, Rules rules = {}, Trace* trace = nullptr)
        : options_(options), rules_(rules), trace_(trace), findings_(rules) {}

    /// Whether a claim may yet be believed, so that it is worth finding its symbol's extent.
    bool is_worth_hearing(const Claim& claim) const;

    /// Returns false, and leaves the symbol as it was, if the claim does not count.
    bool hear(Symbol& symbol, Claim claim) const;

    Ruling rule_on(const Symbol& symbol) const;

    /// Adds the symbol to the findings, as it stands.
    void close(const Symbol& symbol);
    void add(const Unread& bars);

    /// Adds it to the findings and returns true, if it is believed.
    bool hear(MatrixClaim claim);
    void add(const UnreadMatrix& symbol);
    void add_other_format(Format format, const Corners& outline) {
        findings_.add({.outline = outline, .other_format = format});
    }

    const Findings& findings() const { return findings_; }
    /// Takes the findings out, each symbol once.
    std::vector<Finding> reconcile(const Pyramid& picture) {
        return std::move(findings_).reconcile(&picture);
    }

private:
    bool holds(const Claim& claim) const;
    void take_sample(const Claim& claim) const;
    const Tally* winner_of(const Symbol& symbol) const;
    Ruling rule_on_whole(const Symbol& symbol) const;
    Ruling rule_with_fit(const Claim& widths, const Symbol& symbol) const;
    Ruling rule_unless_refuted(const Claim& widths, const Symbol& symbol) const;

    const ScanOptions& options_;
    Rules rules_;
    Trace* trace_;
    Findings findings_;
};

} // namespace guardbar::judge
