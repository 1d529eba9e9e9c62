// The report's parts on the record and its processing.

#include <QCoreApplication>

#include "app/workstation/figures/report_pages.h"
#include "engine/core/ranges.h"
#include "engine/denoise/registry.h"
#include "widgets/figures/page_flow.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/records/channel_table.h"
#include "widgets/review/event_text.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct RecordPages {
    Q_DECLARE_TR_FUNCTIONS(RecordPages)
};

/// With more channels than this, only those with a finding are listed.
constexpr std::size_t mostSoundChannels = 24;
constexpr std::size_t mostFileNames = 8;

QString fileNames(const std::vector<std::filesystem::path>& files) {
    QStringList names;
    for (const std::filesystem::path& file : std::span(files).first(std::min(files.size(), mostFileNames))) {
        names.append(pathText(file.has_filename() ? file.filename() : file.parent_path().filename()));
    }
    if (files.size() > mostFileNames) {
        names.append(RecordPages::tr("and %1 more").arg(files.size() - mostFileNames));
    }
    return names.join(", ");
}

QString eventCounts(const EventSummaries& events) {
    const auto count = [&](auto holds) {
        return QString::number(std::ranges::count_if(events, [&](const auto& entry) { return holds(entry.second); }));
    };
    const auto withStatus = [&](ReviewStatus status) {
        return count([status](const EventSummary& event) { return event.status == status; });
    };
    return RecordPages::tr("%1 (%2 accepted, %3 rejected, %4 not reviewed); %5 located")
        .arg(QString::number(events.size()), withStatus(ReviewStatus::Accepted), withStatus(ReviewStatus::Rejected),
             withStatus(ReviewStatus::New),
             count([](const EventSummary& event) { return event.location.has_value(); }));
}

void addLevelPlot(PageFlow& flow, const std::vector<ChannelHealth>& channels) {
    Curve sound{.style = Curve::Style::Points};
    Curve faulty{.label = RecordPages::tr("With a fault").toStdString(), .style = Curve::Style::Points};
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        if (const double level = channels[channel].level.value_or(0); level > 0) {
            Curve& curve = channels[channel].verdict == ChannelHealth::Verdict::Sound ? sound : faulty;
            curve.x.push_back(static_cast<double>(channel));
            curve.y.push_back(20 * std::log10(level));
        }
    }
    if (sound.x.empty() && faulty.x.empty()) {
        return;
    }
    DiagnosticView view;
    view.setDiagnostic({.key = "levels",
                        .x = Axis::channel(),
                        .y = {.label = RecordPages::tr("Level").toStdString(), .unit = "dB"},
                        .curves = faulty.x.empty() ? std::vector{sound} : std::vector{sound, faulty}});
    flow.addFigure({{.panels = {{view.plots().front(), RecordPages::tr("Noise level relative to nearby channels")}}}},
                   12);
}

QString editsText(const Channel& channel, const ChannelEdits& edits) {
    QStringList words;
    if (channel.muted || edits.muted.contains(channel.id)) {
        words.append(RecordPages::tr("muted"));
    }
    if (edits.flipped.contains(channel.id)) {
        words.append(RecordPages::tr("flipped"));
    }
    return words.join(", ");
}

QString settingText(const Parameter& parameter, std::optional<double> value) {
    if (!value) {
        return RecordPages::tr("automatic");
    }
    if (parameter.kind == Parameter::Kind::Choice) {
        return engineText(parameter.format(value));
    }
    if (parameter.kind == Parameter::Kind::Flag) {
        return *value != 0 ? RecordPages::tr("on") : RecordPages::tr("off");
    }
    return (numberText(*value, 6) + ' ' + engineText(parameter.unit)).trimmed();
}

QString stepText(const Step& step) {
    const Method& method = findMethod(step.method);
    QStringList settings;
    for (const Parameter& parameter : method.parameters) {
        const auto set = step.values.find(parameter.key);
        const std::optional<double> value = set != step.values.end() ? set->second : parameter.defaultValue;
        // Lines break between settings, and not within one.
        settings.append(RecordPages::tr("%1: %2")
                            .arg(engineText(parameter.label), settingText(parameter, value))
                            .replace(' ', QChar::Nbsp));
    }
    const QString name = QString("%1 (%2)").arg(engineText(method.label), QString::fromStdString(method.name));
    return step.bypassed ? RecordPages::tr("%1, bypassed").arg(name) : (name + '\n' + settings.join("  ·  ")).trimmed();
}

/// Each by its label, with the settings that were changed.
QString stagesText(const StageSlot& slot, const StageChoices& stages) {
    QStringList lines;
    for (const StageChoice& choice : stages.all(slot.kind)) {
        const Stage* stage = slot.lookUp(choice.name);
        QStringList parts{stage != nullptr ? engineText(stage->label) : QString::fromStdString(choice.name)};
        for (const auto& [key, text] : choice.values) {
            parts.append(QString::fromStdString(key) + '=' + pathText(text));
        }
        lines.append(parts.join(", "));
    }
    return lines.join('\n');
}

QString layersText(const VelocityModel& model) {
    QStringList lines;
    for (std::size_t index = 0; index < model.layers().size(); ++index) {
        const Layer& layer = model.layers()[index];
        const LayerDetail& detail = model.details()[index];
        QStringList parts{RecordPages::tr("From %1 m: P %2 m/s, S %3 m/s")
                              .arg(numberText(layer.top, 6), numberText(layer.vp, 6), numberText(layer.vs, 6))};
        if (detail.hasGradient()) {
            parts << RecordPages::tr("gradients %1 and %2 1/s")
                         .arg(numberText(detail.vpGradient, 3), numberText(detail.vsGradient, 3));
        }
        if (detail.isAnisotropic()) {
            parts << QString("ε %1, δ %2, γ %3")
                         .arg(fixedText(detail.epsilon, 3), fixedText(detail.delta, 3), fixedText(detail.gamma, 3));
        }
        lines << parts.join("; ");
    }
    return lines.join('\n');
}

QString correctionsText(const StationCorrections& corrections) {
    QStringList stations;
    for (const auto& [station, correction] : corrections) {
        stations << RecordPages::tr("%1: P %2 ms, S %3 ms")
                        .arg(QString::fromStdString(station), numberText(1000 * correction.p, 3),
                             numberText(1000 * correction.s, 3));
    }
    return stations.join("; ");
}

}  // namespace

void addDataSummary(PageFlow& flow, const ReportContent& content) {
    flow.addHeading(RecordPages::tr("Data"));
    flow.addFact(RecordPages::tr("Project"), pathText(content.projectFile.filename()));
    if (!content.archive) {
        flow.addFact(RecordPages::tr("Recordings"), RecordPages::tr("Missing"));
    } else {
        const Archive& archive = *content.archive;
        const Layout& layout = *archive.layout();
        const std::size_t covered = totalSize(archive.coverage());
        flow.addFact(RecordPages::tr("Recordings"),
                     content.source.files.empty() ? content.source.title : fileNames(content.source.files));
        flow.addFact(
            RecordPages::tr("Time"),
            RecordPages::tr("%1 to %2 UTC").arg(EventText::time(archive.start()), EventText::time(archive.range().to)));
        flow.addFact(RecordPages::tr("Length"),
                     RecordPages::tr("%1 s at %2 Hz, %3% recorded")
                         .arg(numberText(archive.range().seconds(), 6), numberText(archive.rate(), 6),
                              numberText(100.0 * covered / archive.sampleCount(), 3)));
        flow.addFact(RecordPages::tr("Channels"), RecordPages::tr("%1 on %2 receivers, of which %3 have a position")
                                                      .arg(layout.channels().size())
                                                      .arg(layout.receivers().size())
                                                      .arg(layout.geometry().stations.size()));
    }
    flow.addFact(RecordPages::tr("Events"), content.summaries.empty() ? QString() : eventCounts(content.summaries));
    for (const Message& warning : content.archive ? content.archive->warningMessages() : Notes()) {
        flow.addFact(RecordPages::tr("Warning"), engineText(warning));
    }
}

void addChannelHealth(PageFlow& flow, const ReportContent& content, const HealthSurvey& survey) {
    if (survey.stretches == 0) {
        return;
    }
    const LayoutPtr& layout = content.source.archive->layout();
    ChannelTable table;
    table.setChannels(layout);
    table.setEdits(content.edits);
    table.setHealth(survey.channels);
    flow.addHeading(RecordPages::tr("Channel health"));
    flow.addText(table.summary());
    flow.addRemark(
        survey.stretches == 1
            ? RecordPages::tr("Judged on %1 s.").arg(numberText(survey.seconds))
            : RecordPages::tr(
                  "Judged on %1 s in %2 windows spread over the record. Each channel is rated by its worst window.")
                  .arg(numberText(survey.seconds), QString::number(survey.stretches)));
    addLevelPlot(flow, survey.channels);
    bool started = false;
    for (std::size_t index = 0; index < survey.channels.size(); ++index) {
        const ChannelHealth& health = survey.channels[index];
        const Channel& channel = layout->channels()[index];
        const QString edits = editsText(channel, content.edits);
        if (survey.channels.size() > mostSoundChannels && health.verdict == ChannelHealth::Verdict::Sound &&
            health.missing == 0 && edits.isEmpty()) {
            continue;
        }
        if (!std::exchange(started, true)) {
            flow.startTable({{RecordPages::tr("Channel"), 2},
                             {RecordPages::tr("Health")},
                             {RecordPages::tr("Level (dB)"), 1, true},
                             {RecordPages::tr("Spikes"), 1, true},
                             {RecordPages::tr("Clipped samples"), 1.5, true},
                             {RecordPages::tr("Missing (%)"), 1.2, true},
                             {RecordPages::tr("Edits"), 1.4}});
        }
        flow.addRow({QString::fromStdString(channel.id),
                     table.index(static_cast<int>(index), ChannelTable::Health).data().toString(),
                     fixedText(20 * std::log10(health.level.value_or(0)), 1), QString::number(health.spikes),
                     QString::number(health.clippedSamples), numberText(100 * health.missing, 2), edits});
    }
}

void addProcessing(PageFlow& flow, const ReportContent& content) {
    flow.addHeading(RecordPages::tr("Recipe"));
    flow.addFact(RecordPages::tr("Name"), QString::fromStdString(content.recipe.name));
    for (std::size_t step = 0; step < content.recipe.steps.size(); ++step) {
        flow.addFact(RecordPages::tr("Step %1").arg(step + 1), stepText(content.recipe.steps[step]));
    }
    flow.addFact(RecordPages::tr("Noise"), content.noiseText);
    flow.addRemark(RecordPages::tr("The recipe is attached to this file as recipe.toml."));

    const PipelineSettings& settings = content.settings;
    if (!content.threshold && !settings.model) {
        return;
    }
    flow.addHeading(RecordPages::tr("Detection and location"));
    if (content.threshold) {
        const QString text = settings.usesRecipe ? RecordPages::tr("%1 on the recovered data, threshold %2")
                                                 : RecordPages::tr("%1 on the raw data, threshold %2");
        QString line = text.arg(QString::fromStdString(settings.stages.one(StageKind::Detect).name),
                                numberText(*content.threshold, 3));
        if (content.falseAlarmRate) {
            line = RecordPages::tr("%1 · false alarms an hour: %2")
                       .arg(line, EventText::falseAlarms(content.falseAlarmRate));
        }
        flow.addFact(RecordPages::tr("Detection"), line);
    }
    for (const StageSlot& slot : stageSlots()) {
        flow.addFact(engineText(slot.label), stagesText(slot, settings.stages));
    }
    flow.addFact(RecordPages::tr("Velocity model"), settings.model ? layersText(*settings.model) : QString());
    if (!settings.corrections.empty()) {
        flow.addFact(RecordPages::tr("Station corrections"), correctionsText(settings.corrections));
    }
}

void addRecordSections(PageFlow& flow, const ReportContent& content, const ReportWaveforms& waveforms) {
    constexpr double height = 27;
    flow.addHeading(RecordPages::tr("Sections"), height + 1);
    if (waveforms.recovered.empty()) {
        flow.addText(waveforms.fault);
        return;
    }
    const auto raw = std::make_shared<const DisplayTraces>(waveforms.raw, Scaling{.mode = Scaling::Mode::PerTrace});
    std::array<SectionPlot, 2> sections;
    for (SectionPlot& section : sections) {
        section.setRecord(waveforms.raw.sharedLayout(), content.archive->start(), waveforms.raw.range());
    }
    sections[0].setTraces(raw);
    sections[1].setTraces(std::make_shared<const DisplayTraces>(waveforms.recovered, *raw));
    flow.addFigure(
        {{.panels = {{&sections.front(), RecordPages::tr("Raw")}, {&sections.back(), RecordPages::tr("Recovered")}}}},
        height);
    flow.addRemark(RecordPages::tr("Each trace is normalised separately, by the same factor in both panels."));
}

}  // namespace undertone
