#include "app/topics/joint/joint_painter.h"

#include "app/drawing/scene/material_fills.h"
#include "app/drawing/scene/scene_question.h"
#include "app/text/result_table.h"
#include "core/geometry/slicing.h"
#include "core/topics/joint/joint.h"

namespace gyradius::joint {
namespace {

/// They are marked even where they make no joint, since the user has to see what to change.
void paintFastenedParts(Pen& pen, const View& local, const Scene& scene, const Joint& joint) {
    const Region& region = scene.results.region;
    if (region.overlay.boundary.size() > mostBoldCurves) return;
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (outlines[layer].empty() || !joint.holds(scene.document.parts[region.partOfLayer[layer]].id)) continue;
        // Lines leave the colours of a stress as they are.
        paintHatch(pen, local, outlines[layer], withAlpha(pen.theme().topic, 170), 60, 0.32);
    }
}

/// Only where the rows divide evenly among straight faces, since otherwise their places are not known.
void paintFasteners(Pen& pen, const View& local, const std::vector<Face>& faces, double rows) {
    constexpr double mostOnFace = 6;
    const double each = rows / static_cast<double>(faces.size());
    const auto isStraight = [](const Face& face) {
        const Box box = boundsOf(face.curves);
        return face.line.length <= (1 + tolerances::sameValue) * distance(box.low, box.high);
    };
    if (each != std::round(each) || each > mostOnFace || !std::ranges::all_of(faces, isStraight)) return;
    const QPen stroke = pen.stroke(pen.theme().ink, 1.8);
    for (const Face& face : faces) {
        const Point heading = normalised(face.curves[0].end - face.curves[0].start);
        const QPointF shank = flipped(leftOf(heading)) * 0.9 * pen.em();
        for (int i = 0; i < static_cast<int>(each); ++i) {
            const QPointF at = local(face.line.centroid() + heading * (face.line.length * ((i + 0.5) / each - 0.5)));
            pen.line(at - shank, at + shank, stroke);
        }
    }
}

/// To the left of the section, with a leader to the nearest face.
void paintLabel(Pen& pen, const View& local, const Scene& scene, const JointShear& joint) {
    const auto leftEndOf = [](const Face& face) { return farthest(face.curves, {-1, -0.01}); };
    const QPointF end = local(
        leftEndOf(std::ranges::min(joint.contact.faces, {}, [&](const Face& face) { return leftEndOf(face).x; })));
    const QPointF beside(local(areaOf(scene.results).localBounds.low).x() - 0.8 * pen.em(), end.y() + 0.9 * pen.em());
    MathBox label = pen.text(Tr::tr("joint"));
    if (joint.flow && scene.overlays.shows("joint.flow")) {
        const units::Amount flow = scene.results.course.shown(*joint.flow, units::forcePerLength);
        label = pen.math("q_j").append(pen.text(" = " + formatAmount(flow, scene.display.figures)));
    }
    if (pen.label(label, beside, {-1, 0}, pen.theme().topic)) pen.line(end, beside, pen.stroke(pen.theme().topic, 0.7));
}

}  // namespace

void paintJoint(Pen& pen, const View& view, const Scene& scene) {
    const auto* joint = scene.document.questions.find<Joint>();
    if (joint == nullptr || !scene.results.area || isBesideQuestion(scene, "joint")) return;
    const View local = view.from(scene.results.region.origin);
    paintFastenedParts(pen, local, scene, *joint);
    const auto* found = scene.results.answers.find<JointShear>();
    if (found == nullptr) return;
    const std::vector<Face>& faces = found->contact.faces;
    const QColor& colour = pen.theme().topic;
    for (const Face& face : faces) pen.painter().strokePath(local.path(face.curves), pen.stroke(colour, 3.4));
    if (joint->fastener || joint->pitch)
        paintFasteners(pen, local, faces, joint->rows.in(scene.results.layout.scope, units::none));
    paintLabel(pen, local, scene, *found);
}

}  // namespace gyradius::joint
