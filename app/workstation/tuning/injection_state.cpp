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

InjectionState::InjectionState(const Preview& preview, QObject* parent) : QObject(parent), preview_(preview) {
    connect(&preview, &Preview::excerptChanged, this, [this] {
        const ExcerptPtr& excerpt = preview_.excerpt();
        if (!excerpt || !trial_ || !trial_->imitates(excerpt->raw, excerpt->noise)) {
            renew();
        }
    });
}

void InjectionState::setSpec(PlantSpec spec) {
    spec_ = std::move(spec);
    renew();
}

void InjectionState::renew() {
    const ExcerptPtr& excerpt = preview_.excerpt();
    trial_ = excerpt ? std::make_shared<LazyTrial>(excerpt->raw, excerpt->noise, spec_) : nullptr;
    emit trialChanged();
}

}  // namespace undertone
