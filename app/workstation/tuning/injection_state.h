#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include <QObject>

#include "engine/jobs/step_cache.h"
#include "engine/quality/planting.h"

namespace undertone {

class Preview;

/// A trial that is injected by the first job to need it. Any thread may use it.
class LazyTrial {
public:
    LazyTrial(Gather record, NoiseChoice noise, PlantSpec spec)
        : record_(std::move(record)), noise_(std::move(noise)), spec_(std::move(spec)) {}

    bool imitates(const Gather& record, const NoiseChoice& noise) const {
        return record.isSameAs(record_) && noise.isSameAs(noise_);
    }
    /// Throws as plantEvent does.
    const Trial& get(const Progress& progress);
    StepCache& cache() { return cache_; }

private:
    Gather record_;
    NoiseChoice noise_;
    PlantSpec spec_;
    std::mutex mutex_;
    std::optional<Trial> trial_;
    StepCache cache_;
};

using LazyTrialPtr = std::shared_ptr<LazyTrial>;

/// What is injected into the data that the window holds. Scores, sweeps and tuning all use this one trial.
class InjectionState : public QObject {
    Q_OBJECT

public:
    InjectionState(const Preview& preview, QObject* parent);

    const PlantSpec& spec() const { return spec_; }
    void setSpec(PlantSpec spec);
    /// Null until a record has been read.
    const LazyTrialPtr& trial() const { return trial_; }

signals:
    void trialChanged();

private:
    void renew();

    const Preview& preview_;
    PlantSpec spec_;
    LazyTrialPtr trial_;
};

}  // namespace undertone
