#pragma once

// The parts of a QC report, in their order.

#include <span>

#include "app/workstation/figures/report_content.h"

namespace undertone {

class EventMap;
class PageFlow;

void addDataSummary(PageFlow& flow, const ReportContent& content);
void addChannelHealth(PageFlow& flow, const ReportContent& content, const HealthSurvey& survey);
/// The recipe, and how events were detected and located.
void addProcessing(PageFlow& flow, const ReportContent& content);
/// For a report in which no event shows what the recipe does.
void addRecordSections(PageFlow& flow, const ReportContent& content, const ReportWaveforms& waveforms);

void addMap(PageFlow& flow, const ReportContent& content, const EventMap& map);
void startCatalogue(PageFlow& flow, const ReportContent& content);
void addCatalogueRows(PageFlow& flow, const ReportContent& content, std::span<const EventId> ids);
void addEventPage(PageFlow& flow, const ReportContent& content, const Event& event, const ReportWaveforms& waveforms);

}  // namespace undertone
