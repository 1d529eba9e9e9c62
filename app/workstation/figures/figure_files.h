#pragma once

#include <filesystem>

#include "app/workstation/figures/views.h"
#include "widgets/figures/documents.h"

namespace undertone {

class Workbench;

/// The recipe as a recipe file, with comments that name the record and the choice of noise.
DocumentInfo documentInfo(const Workbench& bench, const QString& title, const Recipe& recipe);
/// What the recipe learns the noise from, in words.
QString noiseText(const Workbench& bench);
/// "weak-figure.pdf" for weak.sgy and "-figure.pdf".
QString suggestedFileName(const Workbench& bench, const QString& ending);

/// Throws UsageError unless it is the name of a PDF, SVG or PNG.
void requireFigureName(const std::filesystem::path& path);
/// Throws Error if the path is one of the inputs, cannot be written, or exists without `overwrite`.
void requireOutput(const Workbench& bench, const std::filesystem::path& path, bool overwrite);
/// Writes the whole file or leaves the old one. Throws DataError.
void writeDocument(const std::filesystem::path& path, const QByteArray& bytes, bool overwrite);

/// The suffix chooses PDF, SVG or PNG. Paints the figure now, and writes it in a job, which reports a failure. Throws
/// Error.
void saveFigure(Workbench& bench, const std::vector<FigureView>& views, const FigureStyle& style,
                const std::filesystem::path& path, bool overwrite);
/// Puts it on the clipboard as an image and as SVG, for programs to take whichever suits them.
void copyFigure(Workbench& bench, const std::vector<FigureView>& views, const FigureStyle& style);

}  // namespace undertone
