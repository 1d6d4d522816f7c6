#pragma once

#include <atomic>

namespace guardbar::fit {

/// Values that are built when first needed, and kept for good. The list only grows, so scans on other threads
/// need no lock.
template <typename Key, typename Value>
class LastingCache {
public:
    template <typename Build>
    const Value& get(const Key& key, Build build) {
        const Entry* first = newest_.load();
        for (const Entry* entry = first; entry != nullptr; entry = entry->next)
            if (entry->key == key)
                return entry->value;
        auto* added = new Entry{key, build(), first};
        while (!newest_.compare_exchange_weak(added->next, added)) {
        }
        return added->value;
    }

private:
    struct Entry {
        Key key;
        Value value;
        const Entry* next;
    };

    std::atomic<const Entry*> newest_ = nullptr;
};

} // namespace guardbar::fit
