#include "app/drawing/flow/working_figures.h"

#include "app/charts/inertia_charts.h"
#include "app/drawing/scene/part_numbers.h"
#include "app/topic_ui/topic_ui.h"
#include "core/geometry/slicing.h"
#include "core/support/number_text.h"

#include <QLocale>

namespace gyradius {
namespace {

/// One piece with its place in the whole.
struct Tile {
    Element element;
    Captions captions;
    QString sign;
};

void paintDrawingAxes(Pen& pen, const View& view, const Box& box) {
    if (!box.contains(Point{})) return;
    const QColor& colour = pen.theme().faint;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const QPointF heading = flipped(unitAlong(axis));
        const QPointF tip = view(unitAlong(axis) * along(box.high, axis)) + heading * 0.9 * pen.em();
        pen.line(view(unitAlong(axis) * along(box.low, axis)), tip, pen.stroke(colour, 0.7));
        pen.write(pen.math(axis == Axis::X ? "x" : "y"), tip + heading * 0.5 * pen.em(), colour);
    }
}

/// With the origin, unless that is far off.
Box withOrigin(Box box) {
    if (box.grown(1.5 * box.size()).contains(Point{})) box.add(Point{});
    return box;
}

void paintSizes(Pen& pen, const View& view, const Tile& tile) {
    const Element& element = tile.element;
    const Shape* shape = element.figure.shape;
    if (shape == nullptr || tile.captions.sizes.empty() || shape->hasGraphs()) return;
    const double gap = 0.9 * pen.em() / view.scale;
    for (const Size& size : shape->features(element.figure).sizes) {
        const auto index = static_cast<std::size_t>(shape->key(size.key) - shape->keys.data());
        if (element.figure.values[index] == 0) continue;
        const Point a = element.frame(size.a);
        const Point b = element.frame(size.b);
        MathBox label = pen.math(qs(tile.captions.sizes[index]));
        Measurement m{Dimension::Kind::Aligned, a,  b, {}, element.frame.turn(-leftOf(normalised(size.b - size.a))),
                      distance(a, b),           gap};
        if (size.kind == Size::Kind::Radius) {
            m = {.kind = Dimension::Kind::Radius, .a = a, .b = b, .value = m.value, .offset = gap, .slide = 0};
            // Its leader keeps off the axes.
            const Point aslant = a + Frame::placed({}, 35).turn(b - a);
            const auto onRim = [&](const Curve& curve) {
                return nearest(curve, aslant).distance < tolerances::samePlace * m.value;
            };
            if (std::abs((b - a).x * (b - a).y) < tolerances::samePlace * m.value * m.value &&
                std::ranges::any_of(monotone(element.worldOutline()), onRim))
                m.slide = 35;
            if (tile.captions.sizes[index].find("\\name") == std::string::npos)
                label = pen.math("\\mathrm{R}\\,").append(label);
        } else if (size.kind == Size::Kind::Angle) {
            const bool mirrored = element.frame.determinant() < 0;
            m = {Dimension::Kind::Angle,       mirrored ? b : a,   mirrored ? a : b, element.frame.origin, {},
                 element.figure.values[index], 0.45 * norm(size.a)};
            label.append(pen.text("°"));
        } else {
            // Clear of the piece, where the size is measured inside it.
            m.offset += std::max(0.0, dot(farthest(monotone(element.worldOutline()), m.normal) - a, m.normal));
            if (m.value * view.scale < label.width + 1.6 * pen.em()) {
                pen.label(label, view(midpoint(a, b) + m.normal * (m.offset - gap)), flipped(m.normal),
                          pen.theme().dimension);
                continue;
            }
            // The text stands above its line, or left of it.
            if (m.normal.y < -0.1 || m.normal.x > 0.9) m.offset += 0.8 * gap;
        }
        paintDimension(pen, view, m, label, pen.theme().dimension);
    }
}

void paintTile(Pen& pen, const View& view, const Tile& tile, const Outline& whole, const Box& box) {
    const Theme& theme = pen.theme();
    const Element& element = tile.element;
    QPainter& painter = pen.painter();
    painter.strokePath(view.path(whole), pen.stroke(withAlpha(theme.faint, 90), 0.6, Pen::Line::Dotted));
    const QPainterPath path = view.path(element.worldOutline());
    if (element.sign > 0) painter.fillPath(path, theme.material);
    painter.strokePath(path, pen.stroke(theme.ink, 1.2, element.sign > 0 ? Pen::Line::Solid : Pen::Line::Dashed));
    if (element.role != Element::Role::Portion) paintDrawingAxes(pen, view, box);
    const Point centroid = element.centroid();
    pen.dot(view(centroid), theme.centroid, true, 0.2);
    paintSizes(pen, view, tile);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::string& caption = tile.captions.centroid[static_cast<std::size_t>(axis)];
        const Axis other = across(axis);
        const Point from =
            unitAlong(axis) * along(tile.captions.origin, axis) + unitAlong(other) * along(box.low, other);
        const bool fromLine =
            element.role == Element::Role::Portion && from != unitAlong(other) * along(box.low, other);
        if (caption.empty() || (!fromLine && !box.contains(Point{}))) continue;
        if (fromLine)
            pen.line(view(from), view(from + unitAlong(other) * along(box.high - box.low, other)),
                     pen.stroke(theme.centroid, 0.8, Pen::Line::Chain));
        // Beyond the low side of the box, where the sizes seldom are.
        const double offset = along(box.low, other) - (axis == Axis::X ? 3.3 : 2.5) * pen.em() / view.scale;
        paintDimension(pen, view,
                       {axis == Axis::X ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical,
                        fromLine ? from : Point{},
                        centroid,
                        {},
                        unitAlong(other),
                        std::abs(along(centroid - tile.captions.origin, axis)),
                        offset - (fromLine ? along(from, other) : 0)},
                       pen.math(qs(caption)), theme.centroid);
    }
}

Outline wholeOf(const Scene& scene) {
    const Region& region = scene.results.region;
    return region.overlay.boundary.size() > mostBoldCurves ? Outline{}
                                                           : region.inWorld(chained(region.overlay.boundary));
}

/// Part plus part minus hole, all to one scale.
void addTiles(Flow& flow, const Block& block, const Solution& solution, const Scene& scene) {
    Box box = scene.results.bounds();
    std::vector<Tile> tiles;
    for (const std::size_t index : block.elements) {
        const Element& element = solution.elements[index];
        if (element.outline.empty()) continue;
        const auto captions = solution.captions.find(index);
        tiles.push_back({element, captions == solution.captions.end() ? Captions{} : captions->second,
                         element.sign < 0 ? "−"
                         : tiles.empty()  ? ""
                                          : "+"});
        box.add(boundsOf(element.worldOutline()));
    }
    box = withOrigin(box);
    const double em = 0.78 * flow.em();
    const auto most = static_cast<std::size_t>(std::max(1.0, flow.width() / (15.5 * em)));
    const std::size_t rowCount = (tiles.size() + most - 1) / most;
    const std::size_t columns = tiles.empty() ? 1 : (tiles.size() + rowCount - 1) / rowCount;
    const double pitch = std::min(flow.width() / static_cast<double>(columns), 28 * em);
    const double scale = std::min((pitch - 8.4 * em) / box.width(), (tiles.size() > 3 ? 10 : 13) * em / box.height());
    const double height = box.height() * scale + 7.6 * em;
    for (std::size_t first = 0; first < tiles.size(); first += columns) {
        const std::vector<Tile> row(tiles.begin() + static_cast<std::ptrdiff_t>(first),
                                    tiles.begin() +
                                        static_cast<std::ptrdiff_t>(std::min(first + columns, tiles.size())));
        const double left = (flow.width() - pitch * static_cast<double>(columns)) / 2;
        flow.add(
            {height, [=, whole = wholeOf(scene), theme = &flow.theme(), display = scene.display](QPainter& painter) {
                 for (std::size_t i = 0; i < row.size(); ++i) {
                     const QRectF room(left + pitch * static_cast<double>(i), 0, pitch, height);
                     Pen pen(painter, *theme, em, display);
                     pen.confine(room);
                     MathBox::plain(row[i].sign, 1.7 * em)
                         .paintCentred(painter, {room.left() + 0.6 * em, room.center().y()}, theme->ink);
                     const MathBox number = balloon(qs(row[i].element.label), 1.15 * em);
                     pen.write(number, room.topLeft() + QPointF(1.2 * em + number.width / 2, 1.3 * em), theme->faint);
                     paintTile(pen, {room.translated(1.2 * em, -0.8 * em), box.centre(), scale}, row[i], whole, box);
                     pen.finish();
                 }
             }});
    }
}

void paintLine(Pen& pen, const View& view, const Element& element) {
    const Theme& theme = pen.theme();
    const Outline outline = element.worldOutline();
    pen.painter().strokePath(view.path(outline), pen.stroke(theme.ink, 1.8));
    const Curve& curve = outline[outline.size() / 2];
    const double middle = outline.size() % 2 == 1 ? 0.5 : 0;
    pen.label(balloon(qs(element.label), 1.1 * pen.em()), view(curve.pointAt(middle)),
              flipped(-leftOf(curve.tangentAt(middle))), theme.faint);
    pen.dot(view(element.centroid()), theme.centroid, true, 0.2);
}

void paintStrip(Pen& pen, const View& view, const Element& element, bool numbered) {
    const Theme& theme = pen.theme();
    pen.painter().fillPath(view.path(element.worldOutline()), theme.material);
    pen.painter().strokePath(view.path(element.worldOutline()), pen.stroke(theme.ink, 1.1));
    const Axis axis = element.figure.variable;
    const Box box = boundsOf(element.outline);
    const double place = along(box.low * 0.42 + box.high * 0.58, axis);
    const QString other = axis == Axis::X ? "y" : "x";
    for (const Chord& chord : chordsAt(element.outline, axis, place, 0, OnEdge::EitherSide)) {
        const auto end = [&](double height) {
            return view(element.frame(unitAlong(axis) * place + unitAlong(across(axis)) * height));
        };
        pen.line(end(chord.low), end(chord.high), pen.stroke(withAlpha(theme.topic, 170), 6));
        const QPointF up = unitOf(end(chord.high) - end(chord.low));
        pen.label(pen.math(other + "_2"), end(chord.high), up, theme.topic);
        pen.label(pen.math(other + "_1"), end(chord.low), -up, theme.topic);
        pen.label(pen.math(axis == Axis::X ? "\\mathrm{d}x" : "\\mathrm{d}y"), (end(chord.low) + end(chord.high)) / 2,
                  {-up.y(), up.x()}, theme.topic);
    }
    if (numbered) pen.label(balloon(qs(element.label), 1.1 * pen.em()), view(element.centroid()), {-1, 1}, theme.faint);
}

/// Edges with the coordinates of their ends, or bands with a strip each.
void addOverview(Flow& flow, const Block& block, const Solution& solution, const Scene& scene) {
    Elements elements;
    Box box;
    for (const std::size_t index : block.elements)
        box.add(boundsOf(elements.emplace_back(solution.elements[index]).worldOutline()));
    box = withOrigin(box);
    const double em = 0.85 * flow.em();
    const double scale =
        std::min((flow.width() - 10 * em) / box.width(), (elements.size() > 6 ? 17 : 13) * em / box.height());
    const double fitted = std::min(scale, 28 * em / box.size());
    const QRectF room(0, 0, flow.width(), box.height() * fitted + 5.5 * em);
    flow.add({room.height(), [=, lines = block.picture == Step::Picture::Lines, theme = &flow.theme(),
                              display = scene.display](QPainter& painter) {
                  Pen pen(painter, *theme, em, display);
                  pen.confine(room);
                  const View view{room, box.centre(), fitted};
                  for (const Element& element : elements)
                      lines ? paintLine(pen, view, element) : paintStrip(pen, view, element, elements.size() > 1);
                  paintDrawingAxes(pen, view, box);
                  std::vector<Point> ends;
                  for (const Element& element : lines && !display.inLetters ? elements : Elements{}) {
                      for (const Point p :
                           {element.frame(element.outline.front().start), element.frame(element.outline.back().end)}) {
                          if (std::ranges::any_of(ends, [&](Point known) {
                                  return distance(known, p) < tolerances::samePlace * box.size();
                              }))
                              continue;
                          ends.push_back(p);
                          pen.dot(view(p), theme->ink, false, 0.16);
                          const QString text = formatLength(tidy(p.x, 1e3 * box.size())) +
                                               (QLocale().decimalPoint() == "," ? "; " : ", ") +
                                               formatLength(tidy(p.y, 1e3 * box.size()));
                          pen.label(MathBox::plain("(" + text + ")", 0.9 * em), view(p), view(p) - view(box.centre()),
                                    theme->dimension);
                      }
                  }
                  pen.finish();
              }});
}

void addMohrCircle(Flow& flow, const Block& block, const Scene& scene) {
    const std::optional<ChartedInertia> charted =
        ChartedInertia::of(scene.document, scene.results, {.lettersYZ = scene.display.lettersYZ},
                           block.picture == Step::Picture::MohrAtDatum, block.moments);
    if (!charted) return;
    const PlotStyle style{&flow.theme(), 0.87 * flow.em(), scene.display};
    const double width = std::min(flow.width(), 36 * flow.em());
    const QRectF room((flow.width() - width) / 2, 0.3 * flow.em(), width, 19 * flow.em());
    flow.add({room.bottom() + 0.3 * flow.em(), [content = mohrCircle(*charted, style), style, room](QPainter& painter) {
                  Plot plot;
                  plot.setContent(content, style);
                  plot.paint(painter, room);
              }});
}

}  // namespace

void addWorkingFigure(Flow& flow, const Block& block, const Solution& solution, const Scene& scene) {
    switch (block.picture) {
    case Step::Picture::Pieces: return addTiles(flow, block, solution, scene);
    case Step::Picture::Lines:
    case Step::Picture::Strips: return addOverview(flow, block, solution, scene);
    case Step::Picture::Mohr:
    case Step::Picture::MohrAtDatum: return addMohrCircle(flow, block, scene);
    case Step::Picture::OfTopic:
        for (const TopicUi* topic : topicUis()) topic->addWorkingFigure(flow, block.word, scene);
    }
}

}  // namespace gyradius
