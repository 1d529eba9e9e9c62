#pragma once

#include <cstddef>
#include <list>
#include <memory>
#include <mutex>
#include <string>

namespace undertone {

/// Remembers the few values most recently asked for, by name, for any thread. A name stands for one type.
class Memo {
public:
    explicit Memo(std::size_t capacity = 8) : capacity_(capacity) {}

    /// Calls `make` unless the value is known. Another thread that wants it waits; if `make` throws, that one tries.
    template <class Make>
    auto get(const std::string& name, Make&& make) const {
        return get(name, {}, std::forward<Make>(make));
    }

    /// For a large value that depends on settings: it replaces what was known under `name` for any other `variant`.
    template <class Make>
    auto get(const std::string& name, const std::string& variant, Make&& make) const {
        using Value = decltype(make());
        const std::shared_ptr<Slot> slot = slotFor(name, variant);
        const std::scoped_lock lock(slot->mutex);
        if (!slot->value) {
            slot->value = std::make_shared<const Value>(std::forward<Make>(make)());
        }
        return std::static_pointer_cast<const Value>(slot->value);
    }

private:
    struct Slot {
        std::string name;
        std::string variant;
        std::mutex mutex;
        std::shared_ptr<const void> value;
    };

    std::shared_ptr<Slot> slotFor(const std::string& name, const std::string& variant) const;

    std::size_t capacity_;
    mutable std::mutex mutex_;
    mutable std::list<std::shared_ptr<Slot>> slots_;
};

}  // namespace undertone
