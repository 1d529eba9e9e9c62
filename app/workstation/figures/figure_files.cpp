#include "app/workstation/figures/figure_files.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QMimeData>

#include "app/workstation/review/project_state.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/workbench.h"
#include "engine/core/text.h"
#include "engine/formats/atomic_file.h"
#include "engine/formats/writer.h"
#include "widgets/figures/drawing.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct FigureFiles {
    Q_DECLARE_TR_FUNCTIONS(FigureFiles)
};

QString commentLine(const QString& label, QString text) {
    std::ranges::replace_if(text, [](QChar character) { return character.category() == QChar::Other_Control; }, u' ');
    return "# " + label + ": " + text + '\n';
}

QString rangeText(const TimeRange& range) {
    return QString::fromStdString(formatTime(range.from) + " – " + formatTime(range.to));
}

/// With the recipe of the result on show, which may be pinned or stop at a step.
DocumentInfo figureInfo(const Workbench& bench, const FigureStyle& style) {
    const PreviewResultPtr& shown = bench.preview().shownResult();
    return documentInfo(bench, style.title.isEmpty() ? bench.record().source().title : style.title,
                        shown ? shown->recipe : bench.recipe().recipe());
}

}  // namespace

DocumentInfo documentInfo(const Workbench& bench, const QString& title, const Recipe& recipe) {
    // Not translated: files are written the same in every language.
    QString comments;
    if (bench.record().isOpen()) {
        comments += commentLine("Record", bench.record().source().title);
    }
    if (!bench.recipe().noiseFile().empty()) {
        comments += commentLine("Noise record", pathText(bench.recipe().noiseFile().filename()));
    } else if (const auto& window = bench.recipe().noise().window) {
        comments += commentLine("Noise window", rangeText(*window));
    }
    return {title, comments + QString::fromStdString(provenanceOf(recipe))};
}

QString noiseText(const Workbench& bench) {
    const RecipeState& recipe = bench.recipe();
    if (!recipe.noiseFile().empty()) {
        return pathText(recipe.noiseFile().filename());
    }
    return recipe.noise().window ? rangeText(*recipe.noise().window) : FigureFiles::tr("The record's quiet time");
}

QString suggestedFileName(const Workbench& bench, const QString& ending) {
    const Paths& files = bench.record().source().files;
    const QString stem = files.empty() ? QString() : QFileInfo(pathText(files.front())).completeBaseName();
    return (stem.isEmpty() ? "undertone" : stem) + ending;
}

void requireOutput(const Workbench& bench, const std::filesystem::path& path, bool overwrite) {
    const OpenedRecord& source = bench.record().source();
    const Project* project = ProjectState::of(bench).project();
    Paths inputs = source.files;
    inputs.insert(inputs.end(), {source.options.geometry, bench.recipe().noiseFile(),
                                 project != nullptr ? project->path() : std::filesystem::path()});
    std::erase(inputs, std::filesystem::path());
    requireNotInput(path, inputs);
    requireWritable(path, overwrite);
}

void writeDocument(const std::filesystem::path& path, const QByteArray& bytes, bool overwrite) {
    AtomicFile file(path, overwrite);
    file.append(bytesOf(std::string_view(bytes.constData(), bytes.size())));
    file.commit();
}

void saveFigure(Workbench& bench, const Figure& figure, const FigureStyle& style, const std::filesystem::path& path,
                bool overwrite) {
    const std::string suffix = lowerCase(path.extension().string());
    if (suffix != ".pdf" && suffix != ".svg" && suffix != ".png") {
        throw UsageError(FigureFiles::tr("%1: the name of a figure must end in .pdf, .svg or .png.")
                             .arg(pathText(path))
                             .toStdString());
    }
    requireOutput(bench, path, overwrite);
    const DocumentInfo info = figureInfo(bench, style);
    std::function<QByteArray()> encode;
    if (suffix == ".png") {
        encode = [info, image = rasteriseFigure(figure, style)] { return encodePng(image, info); };
    } else {
        encode = [info, drawing = drawFigure(figure, style), isPdf = suffix == ".pdf"] {
            return isPdf ? encodePdf(drawing, info) : encodeSvg(drawing, info);
        };
    }
    bench.run(
        {.title = FigureFiles::tr("Saving %1").arg(pathText(path.filename()))},
        [encode, path, overwrite](const Progress& progress) {
            const QByteArray bytes = encode();
            progress.checkpoint();
            writeDocument(path, bytes, overwrite);
            return path;
        },
        [&bench](const std::filesystem::path& saved) {
            bench.showStatus(FigureFiles::tr("Saved %1").arg(pathText(saved)));
        });
}

void copyFigure(Workbench& bench, const Figure& figure, const FigureStyle& style) {
    bench.run(
        {.title = FigureFiles::tr("Copying the figure"), .priority = Priority::Interactive, .slot = "copy-figure"},
        [drawing = drawFigure(figure, style), info = figureInfo(bench, style)](const Progress&) {
            return encodeSvg(drawing, info);
        },
        [&bench, image = rasteriseFigure(figure, style)](const QByteArray& svg) {
            auto* data = new QMimeData;
            data->setImageData(image);
            data->setData("image/svg+xml", svg);
            QApplication::clipboard()->setMimeData(data);
            bench.showStatus(FigureFiles::tr("The figure is on the clipboard."));
        });
}

}  // namespace undertone
