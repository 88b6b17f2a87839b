#include "lib/metrics/hardwired/rooting_sweep.hpp"

#include <algorithm>
#include <bit>

#include "lib/support/interruptible.hpp"

namespace retic {
namespace {

std::uint32_t with_sign(std::uint32_t number, bool comes) {
    return 2 * number + (comes ? 1 : 0);
}

int sign_of(std::uint32_t entry) {
    return entry % 2 == 1 ? 1 : -1;
}

/// A row of steps, and the highest that their running sum gets.
class HighestSum {
public:
    explicit HighestSum(std::uint32_t size) : leaves_(std::bit_ceil(size)), tree_(2 * leaves_) {}

    [[nodiscard]] int highest() const { return tree_[1].highest; }

    /// Adds `factor` times its sign at the place of each entry. They must be in order, so that a node
    /// above several is mended once, after the last.
    void add(std::span<const std::uint32_t> entries, int factor) {
        for (std::size_t i = 0; i < entries.size(); ++i) {
            std::size_t node = leaves_ + entries[i] / 2;
            std::size_t next = i + 1 < entries.size() ? leaves_ + entries[i + 1] / 2 : 0;
            tree_[node].highest = tree_[node].sum += factor * sign_of(entries[i]);
            for (node /= 2, next /= 2; node != next; node /= 2, next /= 2) {
                const Range left = tree_[2 * node];
                const Range right = tree_[2 * node + 1];
                tree_[node] = {left.sum + right.sum, std::max(left.highest, left.sum + right.highest)};
            }
        }
    }

private:
    struct Range {
        int sum = 0;
        int highest = 0;
    };

    std::size_t leaves_;
    std::vector<Range> tree_;
};

}  // namespace

RootingSweep::RootingSweep(std::uint32_t rootings, std::vector<Change> changes) : rootings_(rootings) {
    // At one rooting, what comes is first, so that no count is ever negative.
    sort_interruptibly(changes, {}, [](const Change& change) {
        return std::tuple(change.cluster, change.is_reticulation, change.rooting, !change.comes);
    });
    std::vector<std::uint32_t> item_of(changes.size());
    std::size_t first_copy = 0;
    std::uint32_t copies = 0;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const Change& change = changes[i];
        if (i == 0 || change.cluster != changes[i - 1].cluster ||
            change.is_reticulation != changes[i - 1].is_reticulation) {
            first_copy = items_.size();
            copies = 0;
        }
        const std::uint32_t copy = change.comes ? copies++ : --copies;
        item_of[i] = static_cast<std::uint32_t>(first_copy + copy);
        if (item_of[i] == items_.size()) items_.emplace_back(change.cluster, change.is_reticulation, copy);
        size_ += change.rooting == 0 ? 1 : 0;
    }
    rootings_of_item_ = Lists<>(items_.size(), [&](const auto& add) {
        for (std::size_t i = 0; i < changes.size(); ++i)
            add(item_of[i], with_sign(changes[i].rooting, changes[i].comes));
    });
    items_at_rooting_ = Lists<>(rootings, [&](const auto& add) {
        for (std::size_t i = 0; i < changes.size(); ++i)
            add(changes[i].rooting, with_sign(item_of[i], changes[i].comes));
    });
}

std::vector<std::uint32_t> RootingSweep::match(const RootingSweep& other) const {
    std::vector<std::uint32_t> partners(items_.size(), unmatched);
    for (std::uint32_t i = 0, j = 0; i < items_.size() && j < other.items_.size();) {
        const auto order = items_[i] <=> other.items_[j];
        if (std::is_eq(order)) partners[i] = j;
        i += std::is_lteq(order) ? 1 : 0;
        j += std::is_gteq(order) ? 1 : 0;
    }
    return partners;
}

Comparison RootingSweep::compare(const RootingSweep& other) const {
    const std::vector<std::uint32_t> partners = match(other);
    HighestSum shared(other.rootings_);
    int most = 0;
    for (std::uint32_t rooting = 0; rooting < rootings_; ++rooting) {
        check_interruption();
        for (const std::uint32_t entry : items_at_rooting_.of(rooting)) {
            const std::uint32_t partner = partners[entry / 2];
            if (partner != unmatched) shared.add(other.rootings_of_item_.of(partner), sign_of(entry));
        }
        most = std::max(most, shared.highest());
    }
    return Comparison::sharing(size_, other.size_, most);
}

}  // namespace retic
