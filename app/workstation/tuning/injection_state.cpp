#include "app/workstation/tuning/injection_state.h"

#include "app/workstation/state/preview.h"

namespace undertone {

const Trial& LazyTrial::get(const Progress& progress) {
    const std::scoped_lock lock(mutex_);
    if (!trial_) {
        trial_ = plantEvent(record_, noise_, spec_, progress.silent());
    }
    return *trial_;
}

PlantingState::PlantingState(const Preview& preview, QObject* parent) : QObject(parent), preview_(preview) {
    connect(&preview, &Preview::stretchChanged, this, [this] {
        const StretchPtr& stretch = preview_.stretch();
        if (!stretch || !trial_ || !trial_->imitates(stretch->raw, stretch->noise)) {
            renew();
        }
    });
}

void PlantingState::setSpec(PlantSpec spec) {
    spec_ = std::move(spec);
    renew();
}

void PlantingState::renew() {
    const StretchPtr& stretch = preview_.stretch();
    trial_ = stretch ? std::make_shared<LazyTrial>(stretch->raw, stretch->noise, spec_) : nullptr;
    emit trialChanged();
}

}  // namespace undertone
