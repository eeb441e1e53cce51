#include "app/topics/list.h"

#include "app/canvas/input/grips.h"
#include "app/panels/topic_form.h"
#include "core/geometry/slicing.h"
#include "core/topics/integrate/integrate.h"

namespace gyradius::integrate {
namespace {

using Differ = Integrate::Element;

/// The element as it is drawn. Dragging its grip to a point gives the place that `placeOf` returns.
struct DrawnElement {
    std::vector<QPolygonF> shapes{};
    Point grip{};
    Point from{};  ///< Of the distance that places it.
    QString distance{};
    QString size{};
    std::function<double(Point)> placeOf{};
};

DrawnElement stripAt(const Scene& scene, const View& view, Axis axis, double place) {
    const Region& region = scene.results.region;
    const Box box = areaOf(scene.results).bounds;
    const double low = along(box.low, axis);
    const double span = along(box.high, axis) - low;
    const double level = low + std::clamp(place, 0.004, 0.996) * span;
    const Point half = unitAlong(axis) * (4 / view.scale);
    DrawnElement element{.grip = unitAlong(axis) * level + unitAlong(across(axis)) * along(box.centre(), across(axis)),
                         .distance = axis == Axis::X ? "x" : "y",
                         .size = "\\mathrm{d}A"};
    for (const Chord& chord : chordsAt(region.overlay.boundary, axis, level - along(region.origin, axis),
                                       region.overlay.tolerance, OnEdge::EitherSide)) {
        const auto end = [&](double height) {
            return unitAlong(axis) * level + unitAlong(across(axis)) * (height + along(region.origin, across(axis)));
        };
        element.shapes.emplace_back(QList{view(end(chord.low) - half), view(end(chord.low) + half),
                                          view(end(chord.high) + half), view(end(chord.high) - half)});
        element.grip = midpoint(end(chord.low), end(chord.high));
    }
    element.from = element.grip - unitAlong(axis) * level;
    element.placeOf = [=](Point p) { return (along(p, axis) - low) / span; };
    return element;
}

std::optional<DrawnElement> roundAt(const Scene& scene, const View& view, bool ring, double place) {
    const std::optional<RoundPart> round = firstRoundPart(scene.document, scene.results.layout);
    if (!round) return std::nullopt;
    const auto [frame, radius, from, to] = *round;
    const double half = 4 / view.scale;
    const double angle = from + (ring ? 0.37 : place) * (to - from);
    DrawnElement element{{{}},
                         frame(direction(angle) * (radius * (ring ? place : 2.0 / 3))),
                         frame.origin,
                         ring ? "u" : "",
                         "\\mathrm{d}A"};
    QPolygonF& shape = element.shapes[0];
    if (!ring)
        shape << view(frame.origin) << view(frame(direction(angle - 2.5) * radius))
              << view(frame(direction(angle + 2.5) * radius));
    for (int i = 0; ring && i < 130; ++i)
        shape << view(frame(direction(from + (to - from) * (i < 65 ? i : 129 - i) / 64) *
                            std::max(0.0, radius * place + (i < 65 ? half : -half))));
    element.placeOf = [ring, part = *round](Point p) {
        const Point own = part.frame.inverse()(p);
        return ring ? norm(own) / part.radius
                    : 0.5 + std::remainder(degreesOf(own) - (part.from + part.to) / 2, 360.0) / (part.to - part.from);
    };
    return element;
}

std::optional<DrawnElement> lengthAt(const Scene& scene, const View& view, double place) {
    Outline curves;
    for (std::size_t i = 0; i < scene.document.parts.size(); ++i) {
        if (!scene.document.parts[i].hasArea() && !scene.document.parts[i].hidden)
            std::ranges::copy(scene.results.layout.parts[i].worldOutline(), std::back_inserter(curves));
    }
    if (curves.empty()) return std::nullopt;
    const auto count = static_cast<double>(curves.size());
    const double whole = std::min(std::floor(place * count), count - 1);
    const Jet here = curves[static_cast<std::size_t>(whole)].headingAt(place * count - whole);
    const Point run = here.velocity * (9 / view.scale);
    const Point side = leftOf(run) * 0.5;
    const auto placeOf = [curves, count](Point p) {
        const auto closest =
            std::ranges::min_element(curves, {}, [p](const Curve& curve) { return nearest(curve, p).distance; });
        return (static_cast<double>(closest - curves.begin()) + nearest(*closest, p).s) / count;
    };
    return DrawnElement{{QPolygonF({view(here.point - run - side), view(here.point + run - side),
                                    view(here.point + run + side), view(here.point - run + side)})},
                        here.point,
                        {},
                        {},
                        "\\mathrm{d}L",
                        placeOf};
}

std::optional<DrawnElement> elementIn(const Scene& scene, const View& view) {
    const auto* question = scene.document.questions.find<Integrate>();
    if (question == nullptr) return std::nullopt;
    const double place = question->place.number();
    if (!scene.results.area) return lengthAt(scene, view, place);
    if (question->element >= Differ::Ring) return roundAt(scene, view, question->element == Differ::Ring, place);
    return stripAt(scene, view, question->element == Differ::Vertical ? Axis::X : Axis::Y, place);
}

class IntegrateUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {{words::nothingRound,
                 Tr::tr("Rings and sectors need a circle or a sector, so the section is worked by its parts.")}};
    }
    std::vector<TopicCommand> commands() const override {
        return {TopicCommand::toggle<Integrate>(
            "integrate", Tr::tr("Integration"),
            Tr::tr("Works the steps by integration, with an element that you can drag"))};
    }

    SearchWords searchWords() const override {
        return {{"integrate", Tr::tr("differential element, strip, integral, calculus")}};
    }

    QString tabTitle() const override { return Tr::tr("Integration"); }

    std::vector<std::size_t> formState(const Document& document) const override {
        if (!document.questions.has<Integrate>()) return {};
        return {std::ranges::any_of(document.parts, &Part::hasArea) ? 1U : 0U};
    }

    void addFields(TopicForm& form) const override {
        form.addTitle<Integrate>(Tr::tr("Integration"));
        if (formState(form.document())[0] == 1)
            form.addChoice(
                Tr::tr("Element"),
                {Tr::tr("Vertical strips"), Tr::tr("Horizontal strips"), Tr::tr("Rings"), Tr::tr("Sectors")},
                [&form] { return static_cast<int>(form.document().questions.get<Integrate>().element); },
                [&form](int index) {
                    form.change(Tr::tr("Change: %1").arg(Tr::tr("Element")), [index](Document& d) {
                        d.questions.get<Integrate>().element = static_cast<Differ>(index);
                    });
                });
        form.addNote(Tr::tr("The integrals are in the Steps tab."));
    }

    void addSliders(std::vector<Slider>& sliders, const Editor& editor) const override {
        sliders.push_back(
            {Tr::tr("Element"), 0, 100,
             [&editor] { return qRound(100 * editor.document().questions.get<Integrate>().place.number()); },
             [](Document& d, int share) { d.questions.get<Integrate>().place = share / 100.0; }});
    }

    void addGrips(std::vector<Grip>& grips, const Scene& scene, const View& view) const override {
        const std::optional<DrawnElement> element = elementIn(scene, view);
        if (!element) return;
        grips.push_back({element->grip, Grip::Look::Knob, Tr::tr("Move element"),
                         [placeOf = element->placeOf](Document& d, const Layout& /*layout*/, const Grip::Drag& drag) {
                             d.questions.get<Integrate>().place =
                                 std::round(1000 * std::clamp(placeOf(drag.to), 0.0, 1.0)) / 1000;
                         }});
    }

    void paint(Pen& pen, const View& view, const Scene& scene) const override {
        const std::optional<DrawnElement> element = elementIn(scene, view);
        if (!element) return;
        const QColor& colour = pen.theme().topic;
        pen.painter().setPen(pen.stroke(colour, 1));
        pen.painter().setBrush(withAlpha(colour, 110));
        for (const QPolygonF& shape : element->shapes) pen.painter().drawPolygon(shape);
        pen.painter().setBrush(Qt::NoBrush);
        const QPointF grip = view(element->grip);
        const QPointF from = view(element->from);
        pen.label(pen.math(element->size), grip + unitOf(grip - from) * 4, grip - from, colour);
        if (element->distance.isEmpty() || lengthOf(grip - from) < pen.em() ||
            !sceneBounds(scene.document, scene.results).contains(element->from))
            return;
        pen.arrow(from, grip - unitOf(grip - from) * 4, colour, 0.9);
        pen.label(pen.math(element->distance), (from + grip) / 2, {(grip - from).y(), -(grip - from).x()}, colour);
    }
};

}  // namespace

const TopicUi& ui() {
    static const IntegrateUi ui;
    return ui;
}

}  // namespace gyradius::integrate
