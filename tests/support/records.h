#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/gather.h"
#include "engine/denoise/recipe.h"

namespace undertone::test {

/// Numbered receivers whose samples are `value(channel, sample)`.
Gather makeGather(std::size_t receivers, std::size_t components, std::size_t samples, double rate,
                  const std::function<double(std::size_t, std::size_t)>& value);

/// A copy that `change` has edited.
Gather edited(const Gather& gather, const std::function<void(Matrix<double>&)>& change);
Gather scaled(const Gather& gather, double factor);

std::vector<float> whiteNoise(std::size_t count, std::uint64_t seed);

/// |a − b| / |b|, over the samples that are finite in both.
double relativeError(const Gather& a, const Gather& b);

/// As the command line would make it from -m and --set.
Recipe recipeWith(std::string_view methods, std::initializer_list<std::string_view> settings = {});
Gather denoised(const Gather& gather, std::string_view methods, std::initializer_list<std::string_view> settings = {});

}  // namespace undertone::test
