#pragma once

#include <cmath>
#include <vector>

#include <gtest/gtest.h>

#include "engine/archive/archive.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/headers.h"
#include "tests/engine/formats/fixtures.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {

using Samples = std::vector<double>;

/// Stands for NaN in what `samplesOf` gives, so that lists compare equal.
inline constexpr double gap = -1e300;

inline Samples samplesOf(const Gather& gather, std::size_t channel = 0) {
    Samples samples(gather[channel].begin(), gather[channel].end());
    std::ranges::replace_if(samples, [](double sample) { return std::isnan(sample); }, gap);
    return samples;
}

/// Such as "W01:E W01:N".
inline std::string groupingOf(const Layout& layout) {
    std::vector<std::string> parts;
    for (const Channel& channel : layout.channels()) {
        parts.push_back(channel.receiver + ':' + letterOf(channel.component));
    }
    return join(parts, " ");
}

inline std::string headerTextOf(const Channel& channel) {
    std::string text;
    for (const HeaderField& field : headersOf(channel)) {
        text += field.name.text() + '=' + field.value + '\n';
    }
    return text;
}

class FormatFixture : public testing::Test {
protected:
    /// `name` says what is special about the file.
    ArchivePtr open(const std::string& name, const std::string& bytes, const InputOptions& options = {}) {
        archive = openArchive({folder.write(name, bytes)}, options);
        return archive;
    }
    Samples read(const std::string& name, const std::string& bytes, const InputOptions& options = {}) {
        return samplesOf(open(name, bytes, options)->readAll());
    }
    testing::AssertionResult warns(std::string_view words) const { return contains(join(archive->warnings()), words); }
    template <class Exception = DataError>
    testing::AssertionResult refusesFile(const std::string& bytes, std::string_view words,
                                         const InputOptions& options = {}) {
        return refuses<Exception>([&] { open("refused", bytes, options); }, words);
    }

    ScratchFolder folder;
    ArchivePtr archive;
};

}  // namespace undertone::test
