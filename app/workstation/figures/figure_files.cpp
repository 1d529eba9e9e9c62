#include "app/workstation/figures/figure_files.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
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

/// With the recipe that made what the views show.
DocumentInfo figureInfo(const Workbench& bench, const std::vector<FigureView>& views, const FigureStyle& style) {
    const auto maker = std::ranges::find_if(views, [](const FigureView& view) { return view.recipe.has_value(); });
    DocumentInfo info = documentInfo(bench, style.title.isEmpty() ? bench.record().source().title : style.title,
                                     maker == views.end() ? Recipe() : *maker->recipe);
    // A file holds one recipe, so comments tell of the rest.
    for (const FigureView& view : views) {
        if (view.recipe && view.recipe != maker->recipe) {
            info.recipe.prepend(
                commentLine("Recipe of the view " + view.name, QString::fromStdString(formatRecipe(*view.recipe))));
        }
        if (!view.methods.empty()) {
            info.recipe.prepend(commentLine("Compared at their defaults", QString::fromStdString(join(view.methods))));
        }
    }
    return info;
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
    return (bench.record().isOpen() ? bench.record().source().stem() : "undertone") + ending;
}

void requireOutput(const Workbench& bench, const std::filesystem::path& path, bool overwrite) {
    requireNotInput(path, bench.protectedFiles());
    requireWritable(path, overwrite);
}

void writeDocument(const std::filesystem::path& path, const QByteArray& bytes, bool overwrite) {
    AtomicFile file(path, overwrite);
    file.append(bytesOf(std::string_view(bytes.constData(), bytes.size())));
    file.commit();
}

void requireFigureName(const std::filesystem::path& path) {
    const std::string suffix = lowerCase(path.extension().string());
    if (suffix != ".pdf" && suffix != ".svg" && suffix != ".png") {
        throw UsageError(FigureFiles::tr("%1: the name of a figure must end in .pdf, .svg or .png.")
                             .arg(pathText(path))
                             .toStdString());
    }
}

void saveFigure(Workbench& bench, const std::vector<FigureView>& views, const FigureStyle& style,
                const std::filesystem::path& path, bool overwrite) {
    requireFigureName(path);
    requireOutput(bench, path, overwrite);
    const std::string suffix = lowerCase(path.extension().string());
    const Figure figure = figureOf(views);
    const DocumentInfo info = figureInfo(bench, views, style);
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

void copyFigure(Workbench& bench, const std::vector<FigureView>& views, const FigureStyle& style) {
    const Figure figure = figureOf(views);
    bench.run(
        {.title = FigureFiles::tr("Copying the figure"), .priority = Priority::Interactive, .slot = "copy-figure"},
        [drawing = drawFigure(figure, style), info = figureInfo(bench, views, style)](const Progress&) {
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
