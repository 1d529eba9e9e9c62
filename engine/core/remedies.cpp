#include "engine/core/remedies.h"

namespace undertone {
namespace {

struct RemedyWords {
    std::string_view name;
    std::string_view advice;
};

RemedyWords wordsFor(Remedy remedy) {
    switch (remedy) {
    case Remedy::None:
        break;
    case Remedy::GiveRate:
        return {"give-rate", "Give it with --rate HZ."};
    case Remedy::ChooseRate:
        return {"choose-rate",
                "Keep one with --select-rate HZ or --channels, or bring them all to one with --resample HZ."};
    case Remedy::Resample:
        return {"resample", "--resample HZ interpolates them instead."};
    case Remedy::OpenOneRecord:
        return {"open-one-record", "--record N opens one alone."};
    case Remedy::TakePart:
        return {"take-part", "Take a part with --start and --end, --record or --channels."};
    case Remedy::TakeShorterTime:
        return {"take-shorter-time", "Take a part with --start and --end, or --record."};
    case Remedy::GiveLayout:
        return {"give-layout", "Say how its traces form receivers with --layout and --components."};
    case Remedy::GiveRecordTraces:
        return {"give-record-traces", "Say how many make a record with --record-traces N."};
    case Remedy::GiveGeometryUnit:
        return {"give-geometry-unit", "Or give --geometry-unit m, km or ft."};
    case Remedy::ReplaceFile:
        return {"replace-file", "Choose another name, or give --force to replace it."};
    case Remedy::RestartBatch:
        return {"restart-batch", "Start the batch again with --force."};
    case Remedy::MoveOrRestartBatch:
        return {"move-or-restart-batch", "Choose another folder, or start again with --force."};
    case Remedy::RestoreOrRestartBatch:
        return {"restore-or-restart-batch", "Restore it, choose another folder, or start again with --force."};
    case Remedy::GiveOrigin:
        return {"give-origin", "undertone-cli catalog --origin puts them where they belong."};
    case Remedy::ConvertCoordinates:
        return {"convert-coordinates", "Convert the local ones first, with undertone-cli catalog --origin."};
    }
    return {};
}

}  // namespace

std::vector<Remedy> allRemedies() {
    std::vector<Remedy> all;
    for (int number = 1; !remedyName(static_cast<Remedy>(number)).empty(); ++number) {
        all.push_back(static_cast<Remedy>(number));
    }
    return all;
}

std::string_view remedyName(Remedy remedy) {
    return wordsFor(remedy).name;
}

Remedy remedyNamed(std::string_view name) {
    for (const Remedy remedy : allRemedies()) {
        if (remedyName(remedy) == name) {
            return remedy;
        }
    }
    return Remedy::None;
}

std::string commandLineAdvice(Remedy remedy) {
    return std::string(wordsFor(remedy).advice);
}

const Wording& commandLineWording() {
    static constexpr Wording wording{.translate = [](const std::string& english) { return english; },
                                     .option = [](const std::string& key) { return "--" + key; },
                                     .remedy = commandLineAdvice};
    return wording;
}

}  // namespace undertone
