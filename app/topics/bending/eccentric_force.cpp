#include "app/topics/bending/eccentric_force.h"

#include "app/canvas/input/grips.h"
#include "app/panels/topic_form.h"
#include "app/text/tr.h"
#include "core/support/number_text.h"
#include "core/topics/bending/eccentric.h"

#include <QLabel>

namespace gyradius::bending {
namespace {

bool hasEccentricForce(const Document& document) {
    return document.questions.get<Loads>().forceAt.has_value();
}

void toggleEccentricForce(Document& document, const Results& results) {
    if (hasEccentricForce(document)) document.questions.get<Loads>().forceAt.reset();
    else startEccentricForce(document, results);
}

/// Empty where there is no force, or the answers are hidden.
QString kernVerdict(const Editor& editor) {
    const auto* stress = editor.results().answers.find<Stress>();
    if (stress == nullptr || !stress->eccentric || stress->n == 0 || !editor.viewing().overlays.answers) return {};
    switch (sideOfKern(editor.results(), stress->eccentric->at)) {
    case KernSide::Inside:
        return stress->n < 0 ? Tr::tr("Inside the kern: the force compresses every fibre.")
                             : Tr::tr("Inside the kern: the force stretches every fibre.");
    case KernSide::OnEdge: return Tr::tr("On the edge of the kern: the force leaves the farthest fibre unstressed.");
    case KernSide::Outside: break;
    }
    return Tr::tr("Outside the kern: the force causes both tension and compression.");
}

}  // namespace

std::vector<std::pair<TopicWord, QString>> eccentricWording() {
    return {
        {words::eccentricity, Tr::tr("The eccentricity runs from the centroid to the force:")},
        {words::eccentricCouple,
         Tr::tr("Move the force to the centroid, and add the couple that makes up for the move:")},
        {words::neutralDistance,
         Tr::tr("The stress is zero where bending cancels N/A. That is this far from the centroid, on the side "
                "where the two have opposite signs:")},
        {words::insideKern, Tr::tr("Both extremes have the same sign, so the force acts inside the kern.")},
        {words::onKern, Tr::tr("One extreme is zero, so the force acts on the edge of the kern.")},
        {words::outsideKern, Tr::tr("The extremes have opposite signs, so the force acts outside the kern.")},
        {eccentricityOmitted.word,
         Tr::tr("You took the force to act at the centroid. Its eccentricity also bends the section.")},
        {axialOmitted.word, Tr::tr("You left out the stress N/A of the axial force.")},
        {eccentricityFromEdge.word, Tr::tr("You measured the eccentricity from an edge. It runs from the centroid.")}};
}

TopicCommand eccentricCommand() {
    return {.name = "eccentricForce",
            .text = Tr::tr("Eccentric Force"),
            .tip = Tr::tr("An axial force that you can drag in and out of the kern"),
            .edit = [](Document& document, const Results& results,
                       const std::vector<Point>& /*points*/) { toggleEccentricForce(document, results); },
            .checked = hasEccentricForce,
            .fitsView = true};
}

void addEccentricFields(TopicForm& form) {
    const bool eccentric = hasEccentricForce(form.document());
    Editor& editor = form.editor();
    form.addCheck(
        Tr::tr("Off the centroid"), [eccentric] { return eccentric; },
        [&form, &editor](bool /*on*/) {
            form.change(Tr::tr("Eccentric Force"),
                        [&](Document& document) { toggleEccentricForce(document, *editor.committed().results); });
        });
    if (!eccentric) return;
    form.addPoint(
        Tr::tr("Position"), [](auto& q) -> auto& { return q.template get<Loads>().forceAt.value(); });
    QLabel* verdict = plainLabel({}, "note");
    form.addWidget(verdict, [verdict, &editor] {
        verdict->setText(kernVerdict(editor));
        verdict->setVisible(!verdict->text().isEmpty());
    });
}

void addEccentricGrip(std::vector<Grip>& grips, const Scene& scene, const View& view) {
    const auto* stress = scene.results.answers.find<Stress>();
    if (stress == nullptr || !stress->eccentric) return;
    // The corners of a curved kern are only those of its picture.
    constexpr std::size_t mostCorners = 24;
    std::vector<Point> corners = kernOf(scene.results);
    if (corners.size() > mostCorners) corners.clear();
    const auto move = [corners, centroid = stress->centroid, size = scene.results.bounds().size(),
                       pixel = 1 / view.scale](Document& document, const Layout& /*layout*/, const Grip::Drag& drag) {
        const double reach = drag.free ? 0 : 8 * pixel;
        const auto caught = [&](double place, double axis) { return std::abs(place - axis) < reach ? axis : place; };
        Point to{caught(drag.to.x, centroid.x), caught(drag.to.y, centroid.y)};
        constexpr double pastGrid = 1.7;  // The pointer has already snapped to the grid, perhaps away from the corner.
        for (const Point corner : corners) to = distance(corner, drag.to) < pastGrid * reach ? corner : to;
        document.questions.get<Loads>().forceAt = {tidy(to.x, size), tidy(to.y, size)};
    };
    grips.push_back({stress->eccentric->at, Grip::Look::Ring, Tr::tr("Move force"), move});
}

void paintKern(Pen& pen, const View& view, const Results& results) {
    QPolygonF kern;
    for (const Point p : kernOf(results)) kern << view(p);
    if (kern.isEmpty()) return;
    pen.painter().setPen(pen.stroke(pen.theme().topic, 1.1));
    pen.painter().setBrush(withAlpha(pen.theme().topic, 60));
    pen.painter().drawPolygon(kern);
    pen.painter().setBrush(Qt::NoBrush);
    // Beside the middle of an edge, since the corners often lie on the principal axes.
    QPolygonF middles;
    for (qsizetype i = 0; i < kern.size(); ++i) middles << (kern[i] + kern[(i + 1) % kern.size()]) / 2;
    const QPointF lowerRight = *std::ranges::max_element(middles, {}, [](QPointF p) { return p.x() + p.y(); });
    pen.label(pen.text(Tr::tr("kern")), lowerRight, {1, 1}, pen.theme().topic);
}

}  // namespace gyradius::bending
