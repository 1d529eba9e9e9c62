#pragma once

#include "widgets/plot/plot.h"

namespace undertone {

class Gather;
class SectionPlot;

/// A layer for `section` that tints it where `similarity`, a gather on the same channels, is high. Its key shows
/// `mean`.
Plot::Layer leakageLayer(const SectionPlot& section, const Gather& similarity, double mean);

}  // namespace undertone
