#include "app/editor/typing_over.h"

#include "core/edits/document_edits.h"
#include "core/sketch/dimensions/dimension_drive.h"

namespace gyradius {
namespace {

bool isUnscaledSketch(const Document& document, const Dimension& dimension) {
    const auto isOther = [&](const Dimension& other) { return other.drives() && other != dimension; };
    return dimension.kind != Dimension::Kind::Angle && document.parameters.empty() &&
           (document.parts.size() > 1 || !document.parts[0].corners.empty()) &&
           std::ranges::none_of(document.dimensions, isOther);
}

}  // namespace

std::optional<Diagnostic> typeOver(Editor& editor, const Dimension& dimension, const QString& typed) {
    const State before = editor.committed();
    const std::string text = typed.toStdString();
    double ratio = 1;
    std::optional<Diagnostic> diagnostic =
        editor.apply(Tr::tr("Change dimension"), [&](Document& document, const Layout& layout) {
            const Value value = enterValue(document, text);
            const double was = measure(document, layout, dimension).value_or(Measurement{}).value;
            driveDimension(document, layout, dimension, value);
            ratio = value.in(scopeOf(document)) / was;
        });
    if (diagnostic) return diagnostic;
    editor.noteTyped(typed);
    if (!(ratio > 0) || (ratio > 0.5 && ratio < 2) || !isUnscaledSketch(*before.document, dimension)) return diagnostic;
    const auto scale = [before, dimension, text, ratio](Document& document, const Layout& /*layout*/) {
        document = *before.document;
        const auto index = std::ranges::find(document.dimensions, dimension) - document.dimensions.begin();
        if (index == std::ssize(document.dimensions)) document.dimensions.push_back(dimension);
        scaleSketch(document, ratio);
        const Value value = enterValue(document, text);
        driveDimension(document, layOut(document), Dimension(document.dimensions[index]), value);
    };
    emit editor.offered(Tr::tr("That is far from the size that was drawn."), Tr::tr("Scale the Whole Sketch"),
                        [&editor, scale] { editor.perform(Tr::tr("Scale the Whole Sketch"), scale); });
    return diagnostic;
}

}  // namespace gyradius
