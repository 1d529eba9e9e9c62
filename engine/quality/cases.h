#pragma once

// The test case of each publication, and others that the manual's figures use. All are seeded and generated.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/gather.h"

namespace undertone {

struct CaseRecord {
    Gather clean;
    Gather noisy;
    std::optional<Gather> noise;  ///< A noise record on the same channels, where the case has one.
};

struct TestCase {
    std::string name;
    std::string help;
    std::function<CaseRecord(std::uint64_t seed)> make;
};

const std::vector<TestCase>& allCases();

/// Throws a UsageError that lists the valid names.
const TestCase& findCase(std::string_view name);

}  // namespace undertone
