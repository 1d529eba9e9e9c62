#include "engine/formats/catalogues/quality_text.h"

#include <algorithm>

#include "engine/formats/catalogues/words.h"

namespace undertone {

Message describeDoubt(Doubt doubt) {
    switch (doubt) {
    case Doubt::FewPicks:
        return Message("few picks");
    case Doubt::LargeResiduals:
        return Message("large residuals");
    case Doubt::WideGap:
        return Message("wide azimuthal gap");
    case Doubt::LargeEllipsoid:
        return Message("large error ellipsoid");
    case Doubt::FalseAlarms:
        return Message("may be a false alarm");
    case Doubt::OnBound:
        return Message("on a bound of the search");
    case Doubt::OutOfReach:
        return Message("beyond the array's reach");
    case Doubt::Ambiguous:
        return Message("another position fits too");
    }
    return {};
}

Message describeQuality(const Location& location) {
    if (location.quality == Quality::Unknown) {
        return {};
    }
    Message grade = location.quality == Quality::D ? Message("Quality D, not to be trusted")
                                                   : Message("Quality {}", std::string(wordFor(location.quality)));
    if (location.doubts.empty()) {
        return grade;
    }
    std::vector<Message> reasons(location.doubts.size());
    std::ranges::transform(location.doubts, reasons.begin(), describeDoubt);
    return Message("{}: {}", grade, Message::joined(reasons, ", "));
}

}  // namespace undertone
