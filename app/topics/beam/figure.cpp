#include "app/topics/beam/figure.h"

#include "app/topics/loads/load_marks.h"
#include "core/topics/beam/response.h"

namespace gyradius::beam {
namespace {

constexpr double diagramHeight = 6.2;  // In heights of the text, like the margins.
constexpr double leftMargin = 4.4;
constexpr double rightMargin = 3;
/// Beyond this many points, only the extremes are labelled.
constexpr std::size_t mostLabelledPoints = 16;

/// One of the three diagrams, as it is shown.
struct Trace {
    const Diagram* diagram = nullptr;
    double factor = 1;  ///< From the diagram's values to those shown.
    Units units{};
    QString symbol{};
    QColor colour{};
    bool isDeflection = false;  ///< It is drawn as the bent beam, and labelled without signs.
};

class TracePainter {
public:
    TracePainter(Pen& pen, const QRectF& band, const Scene& scene, const Ruler& ruler, const Trace& trace)
        : pen_(pen), band_(band), scene_(scene), ruler_(ruler), trace_(trace), diagram_(*trace.diagram),
          span_(scene.results.answers.get<Span>()),
          unit_(scene.results.course.forResult(trace.units, std::abs(diagram_.greatest().value) * trace.factor,
                                               scene.display.unit)) {
        const double top = std::max(diagram_.highest.value, 0.0);
        const double bottom = std::min(diagram_.lowest.value, 0.0);
        // A side that has values needs room for their labels.
        const QRectF room =
            band.adjusted(0, (top > 0 ? 1.45 : 0.7) * pen.em(), 0, (bottom < 0 ? -1.45 : -0.7) * pen.em());
        scale_ = top > bottom ? std::max(room.height(), 0.5 * pen.em()) / (top - bottom) : 0;
        axis_ = top > bottom ? room.top() + top * scale_ : room.center().y();
    }

    void paint() {
        paintCurve();
        const double em = pen_.em();
        const double middle = band_.left() + 1.7 * em;
        pen_.write(pen_.math(trace_.symbol), {middle, band_.center().y() - 0.65 * em}, trace_.colour);
        pen_.write(MathBox::plain(unitText(unit_.name), 0.85 * em), {middle, band_.center().y() + 0.65 * em},
                   pen_.theme().faint);
        if (span_.station) {
            const double value = diagram_.at(*span_.station);
            pen_.dot(pointAt(*span_.station, value), pen_.theme().selection, true, 0.22);
            label(*span_.station, value, *span_.station > span_.length / 2 ? -1 : 1, pen_.theme().selection);
        }
        for (const Extreme* extreme : {&diagram_.highest, &diagram_.lowest}) {
            const auto [from, to] = extreme->places[0];
            if (extreme->value == 0 || !isNew((from + to) / 2, extreme->value)) continue;
            label((from + to) / 2, extreme->value, 0, pen_.theme().ink);
            labelled_.insert(labelled_.end(), {{from, extreme->value}, {to, extreme->value}});
        }
        if (span_.points.size() <= mostLabelledPoints) labelKeyValues();
    }

private:
    QPointF pointAt(double place, double value) const { return {ruler_(place), axis_ - value * scale_}; }

    void paintCurve() {
        QPolygonF curve;
        for (std::size_t i = 0; i < diagram_.curves.size(); ++i) {
            const Polynomial& piece = diagram_.curves[i];
            const double from = diagram_.breaks[i];
            const double width = diagram_.breaks[i + 1] - from;
            const int steps =
                piece.coefficients.size() <= 2 ? 1 : 1 + static_cast<int>(2 * width * ruler_.scale / pen_.em());
            for (int k = 0; k <= steps; ++k) {
                const double t = static_cast<double>(k) / steps;
                curve << pointAt(from + t * width, piece(t));
            }
        }
        pen_.line(pointAt(0, 0), pointAt(span_.length, 0),
                  pen_.stroke(pen_.theme().faint, 0.9, trace_.isDeflection ? Pen::Line::Dashed : Pen::Line::Solid));
        if (!trace_.isDeflection) {
            curve.prepend(pointAt(0, 0));
            curve.append(pointAt(span_.length, 0));
        }
        paintDiagramCurve(pen_, curve, pen_.stroke(trace_.colour, 1.6),
                          trace_.isDeflection ? QBrush() : withAlpha(trace_.colour, 46));
    }

    bool isNew(double place, double value) const {
        return std::ranges::none_of(labelled_, [&](Point known) { return known == Point{place, value}; });
    }

    /// Beyond the curve, and towards `side`.
    void label(double place, double value, double side, const QColor& colour) {
        labelled_.push_back({place, value});
        const double shown = scene_.results.course.valueIn(unit_, value * trace_.factor, trace_.units);
        const int figures = std::min(scene_.display.figures, 4);
        const MathBox box = pen_.text(formatNumber(trace_.isDeflection ? std::abs(shown) : shown,
                                                   std::min(figures, figuresOfGiven(shown, figures))));
        const double em = pen_.em();
        const QPointF at = pointAt(place, value) + QPointF(0, value < 0 ? 0.8 * em : -0.8 * em);
        const double shift = box.width / 2 + 0.3 * em;
        for (const double way : side == 0 ? std::vector{0.0, 1.0, -1.0} : std::vector{side, 0.0, -side}) {
            const QPointF centre = at + QPointF(way * shift, 0);
            if (const QRectF rect = pen_.rectOf(box, centre); pen_.isFree(rect) && rect.right() <= band_.right()) {
                pen_.write(box, centre, colour);
                return;
            }
        }
        // An extreme must not go without its value.
        if (side == 0) pen_.label(box, pointAt(place, value), {1, 0}, colour);
    }

    void labelKeyValues() {
        const auto add = [&](double place, double value, double side) {
            if (value != 0 && isNew(place, value)) label(place, value, side, pen_.theme().dimension);
        };
        for (const double place : diagram_.turningPoints()) add(place, diagram_.at(place), 0);
        for (std::size_t i = 0; i < span_.points.size(); ++i) {
            const double place = span_.points[i];
            const bool last = i + 1 == span_.points.size();
            if (trace_.isDeflection && i > 0 && !last) continue;
            const auto [left, right] = diagram_.sidesAt(place);
            // A level stretch is labelled once.
            if (i > 0 && diagram_.sidesAt(span_.points[i - 1])[1] != left) add(place, left, left == right ? 0 : -1);
            if (i == 0 || (!last && right != left)) add(place, right, 1);
        }
    }

    Pen& pen_;
    QRectF band_;
    const Scene& scene_;
    Ruler ruler_;
    const Trace& trace_;
    const Diagram& diagram_;
    const Span& span_;
    units::NamedUnit unit_;
    double scale_ = 0;
    double axis_ = 0;
    std::vector<Point> labelled_;
};

std::vector<Trace> tracesOf(const Scene& scene, const Contents& contents, const Theme& theme) {
    const Statics& statics = scene.results.answers.get<Statics>();
    std::vector<Trace> traces;
    if (contents.forces)
        traces = {{&statics.shear, 1, forceUnits, "V", theme.principal},
                  {&statics.moment, 1, momentUnits, "M", theme.centroid}};
    if (contents.deflection)
        traces.push_back({&statics.elasticCurve, scene.results.answers.get<Flexibility>().downward, units::length,
                          scene.display.european ? "f" : "\\delta ", theme.datum, true});
    return traces;
}

/// Whatever has slipped off the beam stays in sight.
Ruler rulerFor(const Span& span, const QRectF& rect, double em) {
    double low = 0;
    double high = span.length;
    for (const PlacedSupport& support : span.supports) std::tie(low, high) = std::minmax({low, high, support.at});
    for (const PlacedLoad& load : span.loads) std::tie(low, high) = std::minmax({low, high, load.from, load.to});
    std::tie(low, high) = std::minmax({low, high, span.station.value_or(0)});
    const double scale = std::max(rect.width() - (leftMargin + rightMargin) * em, em) / (high - low);
    return {rect.left() + leftMargin * em - low * scale, scale};
}

void paintStation(Pen& pen, const QRectF& rect, const Scene& scene, const Contents& contents, Drawn& drawn) {
    const std::optional<double> station = scene.results.answers.get<Span>().station;
    const std::optional<double> place = station || !contents.worstSection ? station : placeOfSection(scene.results);
    if (!place) return;
    const double em = pen.em();
    const double x = drawn.ruler(*place);
    const bool lit = contents.lit && contents.lit->kind == Item::Kind::Station;
    const QColor colour = station || lit ? pen.theme().selection : pen.theme().faint;
    const double foot = rect.bottom() - 1.4 * em;
    pen.line({x, rect.top() + (contents.loading ? 4 * em : 0)}, {x, foot},
             pen.stroke(colour, lit ? 1.8 : 1.1, Pen::Line::Dashed));
    pen.arrowhead({x, foot - 0.5 * em}, {0, -1}, colour);
    const MathBox box =
        pen.math(station ? "\\name{x}_{\\mathrm{s}}" : "\\name{x}").append(pen.text(" = " + placeText(*place, scene)));
    const double half = box.width / 2 + 0.2 * em;
    const double middle = std::max(rect.left() + half, std::min(x, rect.right() - half));
    drawn.handles.push_back({{}, pen.write(box, {middle, rect.bottom() - 0.7 * em}, colour)});
}

}  // namespace

Contents Contents::of(const Scene& scene) {
    const bool solved = scene.results.answers.has<Statics>();
    const Overlays& overlays = scene.overlays;
    const bool forces =
        solved && (overlays.shows("beam.moment") || overlays.shows("beam.shear") || overlays.shows("beam.station") ||
                   overlays.shows("stress.") || overlays.shows("shear."));
    const bool reactions = solved && overlays.shows("beam.reactions");
    return {.freeBody = solved && !reactions && overlays.shows("beam.resultants"),
            .reactions = reactions,
            .forces = forces,
            .deflection = scene.results.answers.has<Flexibility>() && overlays.shows("beam.deflection"),
            .worstSection = forces && overlays.shows("stress.")};
}

double Contents::height() const {
    return (loading ? loadingHeight : 0) + diagramHeight * ((forces ? 2 : 0) + (deflection ? 1 : 0)) + 1.4;
}

std::optional<double> placeOfSection(const Results& results) {
    const auto* critical = results.answers.find<CriticalSections>();
    return critical != nullptr ? critical->sections[0].moment.at() : results.answers.get<Span>().station;
}

QString resultText(double value, Units units, const Scene& scene, double largest) {
    const units::CourseUnits& course = scene.results.course;
    const units::NamedUnit unit = course.forResult(units, std::max(largest, std::abs(value)));
    const double shown = course.valueIn(unit, value, units);
    const int figures = std::min(scene.display.figures, 4);
    return formatAmount({shown, unit}, std::min(figures, figuresOfGiven(shown, figures)));
}

QString placeText(double place, const Scene& scene) {
    const units::Amount amount = scene.results.course.shown(place, placeUnits);
    return withUnit(formatLength(amount.value), unitText(amount.unit.name));
}

Drawn paintBeam(Pen& pen, const QRectF& rect, const Scene& scene, const Contents& contents) {
    const auto* span = scene.results.answers.find<Span>();
    if (span == nullptr) return {};
    const double em = pen.em();
    Drawn drawn{rulerFor(*span, rect, em)};
    pen.confine(rect);
    const std::vector<Trace> traces = tracesOf(scene, contents, pen.theme());
    // The loading takes a little of any room that is left over, and the diagrams the rest.
    const double spare = std::clamp(rect.height() - contents.height() * em, 0.0, 12 * em);
    QRectF band(rect.topLeft(), QSizeF(rect.width(), contents.loading ? loadingHeight * em + spare / 4 : 0));
    const double top = band.bottom();
    for (const double point :
         span->points.size() <= mostLabelledPoints && !traces.empty() ? span->points : std::vector<double>{})
        pen.line({drawn.ruler(point), top}, {drawn.ruler(point), rect.bottom() - 1.6 * em}, QPen(pen.theme().rule, 0));
    paintStation(pen, rect, scene, contents, drawn);
    if (contents.loading) paintLoading(pen, band, scene, contents, drawn);
    for (const Trace& trace : traces) {
        band = {rect.left(), band.bottom(), rect.width(),
                (rect.bottom() - 1.4 * em - top) / static_cast<double>(traces.size())};
        TracePainter(pen, band, scene, drawn.ruler, trace).paint();
    }
    return drawn;
}

}  // namespace gyradius::beam
