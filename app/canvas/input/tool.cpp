#include "app/canvas/input/tool.h"

#include "app/text/diagnostics.h"
#include "app/text/names.h"
#include "core/edits/document_edits.h"
#include "core/edits/part_edits.h"
#include "core/formula/reading.h"
#include "core/sketch/relations/pick_up.h"
#include "core/support/number_text.h"

namespace gyradius {

Point Tool::snapped(const Pointer& pointer, SnapQuery query) {
    query.at = pointer.at;
    query.reach = host_.reach();
    query.pitch = host_.gridPitch();
    // Unsnapped points keep only the digits that the pointer can mean.
    const double fine = roundStep(0.3 / host_.view().scale);
    Snap snap =
        pointer.free ? Snap{{onGrid(pointer.at.x, fine), onGrid(pointer.at.y, fine)}} : host_.snapper().snap(query);
    if (pointer.shift && !query.drawn.empty() && snap.kind != Snap::Kind::Closing) {
        const Point from = query.drawn.back();
        const Point heading = direction(onGrid(degreesOf(pointer.at - from), 15));
        const bool square = heading.x == 0 || heading.y == 0;
        const Point to =
            from + heading * (square ? dot(snap.at - from, heading)
                                     : onGrid(dot(pointer.at - from, heading), pointer.free ? fine : query.pitch));
        snap = {{tidy(to.x, norm(from)), tidy(to.y, norm(from))}, Snap::Kind::Guide, {from}};
    }
    if (const std::optional<MirrorLine>& line = host_.editor().viewing().mirrorLine;
        line && !pointer.free && !snap.isOnPoint() &&
        std::abs(along(pointer.at, line->axis) - line->coordinate) < query.reach) {
        (line->axis == Axis::X ? snap.at.x : snap.at.y) = line->coordinate;
        snap.kind = Snap::Kind::Guide;
    }
    snap_ = snap;
    return snap.at;
}

std::optional<Diagnostic> Tool::addDrawn(const Shape& shape, const std::function<Part(Document&)>& build,
                                         bool confirmed, const Gesture& gesture) {
    Editor& editor = host_.editor();
    PartId id = noPart;
    PartId twin = noPart;
    const bool hole = host_.drawsHoles() && shape.hasArea();
    const auto edit = [&, line = editor.viewing().mirrorLine](Document& document, const Layout& /*layout*/) {
        Part part = build(document);
        part.shape = &shape;
        part.hole = hole;
        id = addPart(document, std::move(part));
        if (line) twin = addMirrorImage(document, id, *line);
        if (!confirmed) return;
        pickUpDrawn(document, id, gesture);
        if (line) keepMirrored(document, id, twin, *line);
    };
    if (!confirmed) return editor.preview(edit);
    const std::optional<AreaProperties> before = editor.committed().results->area;
    std::optional<Diagnostic> diagnostic =
        editor.apply((hole ? Tr::tr("Cut hole: %1") : Tr::tr("Draw: %1")).arg(shapeName(shape.id)), edit);
    if (diagnostic) return diagnostic;
    editor.select({{id}});
    const std::optional<AreaProperties>& after = editor.results().area;
    if (!hole && shape.hasArea() && before && after && std::abs(after->area - before->area) <= 1e-12 * before->area)
        offerAsHole(twin == noPart ? PartIds{id} : PartIds{id, twin});
    return diagnostic;
}

void Tool::offerAsHole(const PartIds& ids) const {
    Editor& editor = host_.editor();
    emit editor.offered(Tr::tr("This solid lies within the material, and adds nothing."), Tr::tr("Make It a Hole"),
                        [&editor, ids] {
                            editor.perform(Tr::tr("Make It a Hole"), [&](Document& document, const Layout& /*layout*/) {
                                for (const PartId id : ids) document.find(id)->hole = true;
                            });
                        });
}

std::vector<Field> Tool::pointFields(Point at) const {
    const Display& display = host_.editor().viewing().display;
    return {{"<i>" + QString(display.letter('x')) + "</i>", editText(at.x), false, true},
            {"<i>" + QString(display.letter('y')) + "</i>", editText(at.y)}};
}

std::vector<double> Tool::typedNumbers(const QStringList& typed, const std::vector<double>& fallbacks,
                                       Units second) const {
    Document scratch = host_.editor().terms();
    std::vector<double> numbers = fallbacks;
    for (qsizetype i = 0; i < std::min<qsizetype>(typed.size(), std::ssize(numbers)); ++i) {
        if (typed[i].isEmpty()) continue;
        const Value value = enterValue(scratch, typed[i].toStdString());
        numbers[i] = typedValue(value, scopeOf(scratch), i == 1 ? second : units::length);
    }
    return numbers;
}

void Tool::announce(const std::optional<Diagnostic>& diagnostic) const {
    if (diagnostic) emit host_.editor().refused(causeOf(*diagnostic));
}

std::optional<Diagnostic> diagnosticOf(const std::function<std::optional<Diagnostic>()>& work) {
    try {
        return work();
    } catch (const Refusal& refusal) {
        return refusal.diagnostic;
    }
}

}  // namespace gyradius
