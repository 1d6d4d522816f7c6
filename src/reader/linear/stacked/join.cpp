#include "reader/linear/stacked/join.hpp"

#include "reader/linear/symbologies/databar.hpp"
#include "reader/linear/symbologies/databar_expanded.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::stacked {
namespace {

constexpr int min_block_votes = 2;
// A block needs this many votes for each vote of another reading of the same bars.
constexpr int block_lead_over_rival = 3;
// In modules: how far perspective moves what should be in line. A neighbour is a whole row of 50 away.
constexpr float max_drift_modules = 12;
// In modules, between Expanded characters that follow each other, each taken with its finder.
constexpr float max_character_gap_modules = max_drift_modules;
// Expanded characters are 17 modules apart, or half of that at the edge of a can, and its scanlines 3.
constexpr float max_same_character_modules = 4;

bool in_line(const Block& a, const Block& b) {
    return std::abs(a.x.middle() - b.x.middle()) < max_drift_modules;
}

bool same_kind(const Block& a, const Block& b) {
    return a.piece.format == b.piece.format && a.inverted == b.inverted;
}

/// Whether `rival` is another reading of the block's bars, and good enough to cast doubt on it.
bool unseats(const Block& rival, const Block& block) {
    if (&rival == &block || !same_kind(rival, block) || !in_line(rival, block))
        return false;
    const float gap = rival.y.gap_to(block.y);
    if (rival.piece.slot == block.piece.slot)
        return gap <= (block.piece.format == Format::databar ? 0 : max_same_character_modules) &&
               block.votes < block_lead_over_rival * rival.votes;
    if (gap > 0)
        return false;
    // Read backwards, some pieces pass for a poor piece of another place.
    const bool same_bars = block.piece.format == Format::databar ||
                           std::abs(rival.x.middle() - block.x.middle()) < max_same_character_modules;
    return same_bars && rival.votes >= min_block_votes && rival.doubt < block.doubt;
}

std::vector<Block> believed_blocks(const std::vector<Block>& blocks) {
    std::vector<Block> believed;
    std::copy_if(blocks.begin(), blocks.end(), std::back_inserter(believed), [&](const Block& block) {
        return block.votes >= min_block_votes && block.doubt <= max_piece_doubt &&
               std::none_of(blocks.begin(), blocks.end(),
                            [&](const Block& rival) { return unseats(rival, block); });
    });
    return believed;
}

/// The halves face each other, and are either one above the other or side by side.
bool halves_fit(const Block& left, const Block& right) {
    const float between = left.reversed ? left.x.low - right.x.high : right.x.low - left.x.high;
    return left.reversed != right.reversed &&
           (in_line(left, right) ||
            (std::abs(between) < max_drift_modules / 2 && left.y.gap_to(right.y) <= 0));
}

/// The gap between two rows. Of two that are alike, the one that needs no mirror counts as the less.
float gap_between(const Block& upper, const Block& lower) {
    constexpr float mirror_modules = 2;
    const bool mirrored = (lower.y.middle() < upper.y.middle()) != upper.reversed;
    const float gap = std::max(lower.y.gap_to(upper.y), 0.0F);
    return gap + (upper.piece.format == Format::databar && mirrored ? mirror_modules : 0);
}

/// Whether a right half has a nearer left half than this one, which is then of another label.
bool is_taken(const std::vector<Block>& blocks, const Block& left, const Block& right) {
    return std::any_of(blocks.begin(), blocks.end(), [&](const Block& other) {
        return same_kind(other, left) && other.piece.slot == left.piece.slot && halves_fit(other, right) &&
               gap_between(other, right) < gap_between(left, right);
    });
}

/// Of the blocks in `slot` that could follow `last` in the stack so far, the nearest.
const Block* next_block(const std::vector<Block>& blocks, const Stack& stack, const Block& last, int slot) {
    const auto distance = [&](const Block& block) {
        return gap_between(last, block) + std::max(block.x.gap_to(stack.x), 0.0F);
    };
    const Block* nearest = nullptr;
    for (const Block& block : blocks) {
        if (!same_kind(block, last) || block.piece.slot != slot ||
            block.y.gap_to(last.y) > max_row_gap(last.piece.format))
            continue;
        const bool fits = last.piece.format == Format::databar
                              ? halves_fit(last, block) && !is_taken(blocks, last, block)
                              : block.x.gap_to(stack.x) < max_character_gap_modules;
        if (fits && (nearest == nullptr || distance(block) < distance(*nearest)))
            nearest = &block;
    }
    return nearest;
}

std::optional<Stack> stack_from(const std::vector<Block>& blocks, const Block& first) {
    const bool expanded = first.piece.format == Format::databar_expanded;
    const std::vector<int> slots = expanded ? symbology::expanded_slots(first.piece) : std::vector{0, 1};
    Stack stack{.first = first, .x = first.x, .y = first.y, .doubt = first.doubt};
    std::vector<symbology::Piece> pieces = {first.piece};
    for (const Block* last = &first; pieces.size() < slots.size();) {
        last = next_block(blocks, stack, *last, slots[pieces.size()]);
        if (last == nullptr)
            return std::nullopt;
        pieces.push_back(last->piece);
        stack.doubt = std::max(stack.doubt, last->doubt);
        stack.x = stack.x.with(last->x);
        stack.y = stack.y.with(last->y);
    }
    std::optional<content::Value> value =
        expanded ? symbology::join_expanded(pieces) : symbology::join_databar(pieces[0], pieces[1]);
    if (!value)
        return std::nullopt;
    stack.value = std::move(*value);
    return stack;
}

} // namespace

// Separators are 1 to 3 modules high. DataBar's sum is the weaker, so it may not reach past a line of text to
// the next label.
float max_row_gap(Format format) {
    return format == Format::databar ? 10 : 24;
}

void add_to_blocks(std::vector<Block>& blocks, const Block& placed) {
    const auto block = std::find_if(blocks.rbegin(), blocks.rend(), [&](const Block& other) {
        return other.piece == placed.piece && other.inverted == placed.inverted &&
               other.reversed == placed.reversed && in_line(other, placed) &&
               other.y.gap_to(placed.y) <= max_row_gap(placed.piece.format);
    });
    if (block == blocks.rend()) {
        blocks.push_back(placed);
        return;
    }
    const float weight = 1 / static_cast<float>(++block->votes);
    block->x = {std::lerp(block->x.low, placed.x.low, weight),
                std::lerp(block->x.high, placed.x.high, weight)};
    block->doubt = std::lerp(block->doubt, placed.doubt, weight);
    block->top_x = placed.y.low < block->y.low ? placed.top_x : block->top_x;
    block->bottom_x = placed.y.high > block->y.high ? placed.bottom_x : block->bottom_x;
    block->y = block->y.with(placed.y);
}

float lean_of(const std::vector<Block>& blocks) {
    float across = 0;
    float down = 0;
    for (const Block& block : believed_blocks(blocks)) {
        across += block.bottom_x - block.top_x;
        down += block.y.high - block.y.low;
    }
    return down > 0 ? across / down : 0;
}

std::vector<Stack> join_blocks(const std::vector<Block>& blocks) {
    const std::vector<Block> believed = believed_blocks(blocks);
    std::vector<Stack> stacks;
    // With light and dark swapped, pieces pass for others; so that reading is tried only if the usual one
    // fails.
    for (const bool inverted : {false, true}) {
        if (!stacks.empty())
            break;
        for (const Block& block : believed)
            if (block.piece.slot == 0 && block.inverted == inverted)
                if (std::optional<Stack> stack = stack_from(believed, block))
                    stacks.push_back(std::move(*stack));
    }
    return stacks;
}

} // namespace guardbar::stacked
