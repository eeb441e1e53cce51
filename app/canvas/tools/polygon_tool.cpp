#include "app/canvas/tools/tools.h"
#include "app/text/names.h"
#include "core/edits/corner_edits.h"
#include "core/edits/document_edits.h"
#include "core/shapes/polygon.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

class PolygonTool final : public Tool {
public:
    PolygonTool(ToolHost& host, const Shape& shape) : Tool(host), shape_(shape) {}

    void press(const Pointer& pointer) override {
        move(pointer);
        pressed_ = steps_.empty() ? std::optional(pointer.at) : std::nullopt;
        announce(take({.vertex = {cursor_}, .target = lastClick().target}));
    }

    void release(const Pointer& pointer) override {
        if (pressed_ && steps_.size() == 1 && hasLeft(*pressed_, pointer.at)) press(pointer);
        pressed_.reset();
    }

    void doubleClick(const Pointer& pointer) override {
        if (steps_.empty()) return;
        move(pointer);
        if (cursor_ == steps_.back().vertex.at) key(Key::Enter);
        else press(pointer);
    }

    void move(const Pointer& pointer) override {
        SnapQuery query{.closes = steps_.size() >= 2 && !arcEnd_, .tangents = !arcEnd_};
        for (const Step& step : steps_) query.drawn.push_back(step.vertex.at);
        cursor_ = snapped(pointer, query);
        snaps_ = !pointer.free;
        show();
    }

    bool key(Key key) override {
        if (steps_.empty()) return false;
        if (key == Key::Enter) announce(finish(false));
        else if (key == Key::Arc) arc_ = !arc_;
        else if (key != Key::Backspace) entry_ = key;
        else if (arcEnd_) arcEnd_.reset();
        else steps_.pop_back();
        if (key == Key::Backspace && !steps_.empty()) steps_.back().vertex.bulge = 0;
        if (key != Key::Enter) show();
        return true;
    }

    bool cancelGesture() override {
        host_.editor().revert();
        arcEnd_.reset();
        arc_ = false;
        entry_ = Key::Absolute;
        return !std::exchange(steps_, {}).empty();
    }

    std::vector<Field> fields() const override {
        std::vector<Field> list = pointFields(cursor_);
        if (entry() == Key::Absolute) return list;
        const std::vector<double> numbers = underCursor();
        if (entry() == Key::Polar)
            return {{Tr::tr("Length"), editText(numbers[0]), false, true}, {Tr::tr("Angle"), editText(numbers[1])}};
        return {{"Δ" + list[0].label, editText(numbers[0]), false, true}, {"Δ" + list[1].label, editText(numbers[1])}};
    }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&]() -> std::optional<Diagnostic> {
            const std::vector<double> numbers =
                typedNumbers(typed, underCursor(), entry() == Key::Polar ? angleUnits : units::length);
            Point at{numbers[0], numbers[1]};
            if (entry() != Key::Absolute)
                at = steps_.back().vertex.at + (entry() == Key::Polar ? direction(numbers[1]) * numbers[0] : at);
            const double scale = norm(at) + std::abs(numbers[0]);
            at = {tidy(at.x, scale), tidy(at.y, scale)};
            if (!steps_.empty() && distance(at, steps_.front().vertex.at) <= 1e-12 * scale)
                at = steps_.front().vertex.at;
            typedAt_ = confirmed ? std::nullopt : std::optional(at);
            if (!confirmed && !steps_.empty() && add(trial(), false, false)) host_.editor().revert();
            if (!confirmed) return std::nullopt;
            const std::optional<Diagnostic> diagnostic = take({{cursor_ = at}, entry(), typed});
            if (!steps_.empty()) show();
            if (steps_.empty() || !host_.view().visible().contains(at)) host_.reveal();
            return diagnostic;
        });
    }

    bool takesLetter(QChar letter) const override { return !steps_.empty() && letter != 'h'; }

    QString hint() const override {
        const QString name = shapeName(shape_.id) + ": ";
        if (steps_.empty() && shape_.isWall())
            return name + Tr::tr("click the start of the centre line, or type its coordinates");
        if (steps_.empty()) return name + Tr::tr("click the first corner, or type its coordinates");
        if (arcEnd_) return name + Tr::tr("click a point on the arc");
        if (arc_) return name + Tr::tr("click the end of the arc. A: straight edge");
        return name + Tr::tr("click or type the next corner. @ relative, < polar, # absolute, A arc, Backspace back, "
                             "Enter finish");
    }

    void paint(Pen& pen, const View& view) override {
        if (steps_.empty()) return;
        const QColor& colour = pen.theme().selection;
        std::vector<Vertex> corners;
        for (const Step& step : trial()) corners.push_back(step.vertex);
        pen.painter().strokePath(view.path(polyline(corners, false)), pen.stroke(colour, 1.6));
        for (const Step& step : steps_) pen.dot(view(step.vertex.at), colour, true, 0.2);
        const Point edge = corners.back().at - steps_.back().vertex.at;
        if (arcEnd_ || norm(edge) * view.scale < 2 * pen.em()) return;
        const QString text =
            formatLength(norm(edge)) + (edge.x == 0 || edge.y == 0 ? "" : " ∠ " + formatLength(degreesOf(edge)) + "°");
        pen.label(pen.text(text), view(steps_.back().vertex.at + edge / 2), flipped(-leftOf(edge)), colour);
    }

private:
    /// A corner, with what was typed for it, so that its formulas are kept.
    struct Step {
        Vertex vertex{};
        Key entry = Key::Absolute;
        QStringList typed{};
        SnapTarget target{};
    };

    Key entry() const { return steps_.empty() ? Key::Absolute : entry_; }

    std::vector<double> underCursor() const {
        const Point p = entry() == Key::Absolute ? cursor_ : cursor_ - steps_.back().vertex.at;
        return entry() == Key::Polar ? std::vector{norm(p), degreesOf(p)} : std::vector{p.x, p.y};
    }

    /// Of the arc from the last corner through a point. By hand it catches on a tangent to either neighbour, or else on
    /// a semicircle.
    double bulgeTo(Point end, Point through, bool byHand) const {
        const Point start = steps_.back().vertex.at;
        const double drawn = bulgeThrough(start, through, end);
        const auto edgeFrom = [&](std::size_t i) {
            return Curve{steps_[i].vertex.at, steps_[i + 1].vertex.at, steps_[i].vertex.bulge};
        };
        const auto turnBetween = [](Point a, Point b) {
            return tidy(std::tan(std::atan2(cross(a, b), dot(a, b)) / 2), 1);
        };
        std::vector<double> likely;
        if (steps_.size() > 1) likely.push_back(turnBetween(edgeFrom(steps_.size() - 2).tangentAt(1), end - start));
        if (steps_.size() > 1 && end == steps_[0].vertex.at)
            likely.push_back(turnBetween(end - start, edgeFrom(0).tangentAt(0)));
        likely.push_back(std::copysign(1.0, drawn));
        const double chord = distance(start, end);
        for (const double bulge : byHand&& snaps_ ? likely : std::vector<double>{}) {
            if (bulge * drawn > 0 && std::abs(bulge - drawn) * chord / 2 <= std::max(2 * host_.reach(), 0.1 * chord))
                return bulge;
        }
        return drawn;
    }

    /// The corners so far, and the one under the pointer.
    std::vector<Step> trial() const {
        std::vector<Step> steps = steps_;
        const Point at = typedAt_.value_or(cursor_);
        if (arcEnd_) steps.back().vertex.bulge = bulgeTo(arcEnd_->vertex.at, at, !typedAt_);
        steps.push_back(arcEnd_.value_or(Step{{at}}));
        return steps;
    }

    std::optional<Diagnostic> add(std::vector<Step> steps, bool closed, bool confirmed) {
        const auto build = [&](Document& document) {
            Part part{.closed = closed && shape_.mayBeOpen()};
            if (shape_.isWall()) part.keys.emplace("t", thicknessFor(document));
            for (const Step& step : steps) {
                Corner corner{ValuePoint::of(step.vertex.at), step.vertex.bulge};
                for (const Axis axis : {Axis::X, Axis::Y}) {
                    const QString text = step.typed.value(static_cast<int>(axis));
                    if (text.isEmpty()) continue;
                    const Value value = enterValue(document, text.toStdString());
                    if (step.entry != Key::Polar)
                        corner.at[axis] =
                            step.entry == Key::Absolute ? value : value.scaled(1, part.corners.back().at[axis]);
                }
                part.corners.push_back(corner);
            }
            return part;
        };
        return addDrawn(shape_, build, confirmed, confirmed ? gestureOf(steps) : Gesture{});
    }

    /// That of the last wall, or else a round one that looks thin in the view.
    Value thicknessFor(const Document& document) const {
        constexpr double pixels = 4;
        const auto last = std::find_if(document.parts.rbegin(), document.parts.rend(),
                                       [](const Part& part) { return part.shape->isWall(); });
        return last != document.parts.rend() ? last->keys.at("t") : Value(roundStep(pixels / host_.view().scale));
    }

    /// Coordinates are places, but a length or a step from the last corner is a size.
    static Gesture gestureOf(const std::vector<Step>& steps) {
        using Kind = Dimension::Kind;
        Gesture gesture;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const Step& step = steps[i];
            gesture.clicks.push_back({step.vertex.at, step.target});
            gesture.byHand &= step.typed.isEmpty();
            const auto hold = [&](int field, Kind kind) {
                if (!step.typed.value(field).isEmpty())
                    gesture.typedSides.push_back({kind, steps[i - 1].vertex.at, step.vertex.at});
            };
            if (i > 0 && step.entry != Key::Absolute)
                hold(0, step.entry == Key::Polar ? Kind::Aligned : Kind::Horizontal);
            if (i > 0 && step.entry == Key::Relative) hold(1, Kind::Vertical);
        }
        return gesture;
    }

    void show() {
        typedAt_.reset();
        if (steps_.empty() || add(trial(), false, false)) host_.editor().revert();
    }

    std::optional<Diagnostic> take(const Step& step) {
        if (!steps_.empty() && !arcEnd_ && step.vertex.at == steps_.back().vertex.at) return std::nullopt;
        if (arc_ && !arcEnd_) {
            arcEnd_ = step;
            return std::nullopt;
        }
        const Step next = arcEnd_.value_or(step);
        if (arcEnd_) steps_.back().vertex.bulge = bulgeTo(next.vertex.at, step.vertex.at, step.typed.isEmpty());
        arcEnd_.reset();
        arc_ = false;
        if (steps_.size() >= 2 && next.vertex.at == steps_.front().vertex.at) return finish(true);
        steps_.push_back(next);
        // Half a section ends where it comes back to the mirror line.
        const std::optional<MirrorLine>& line = host_.editor().viewing().mirrorLine;
        const auto isOnLine = [&](const Step& each) {
            return line && along(each.vertex.at, line->axis) == line->coordinate;
        };
        if (!shape_.mayBeOpen() && steps_.size() > 2 && isOnLine(steps_.front()) && isOnLine(next))
            return finish(false);
        return std::nullopt;
    }

    std::optional<Diagnostic> finish(bool closed) {
        std::optional<Diagnostic> diagnostic = add(steps_, closed, true);
        if (!diagnostic) cancelGesture();
        return diagnostic;
    }

    const Shape& shape_;
    std::vector<Step> steps_;
    Point cursor_;
    std::optional<Point> typedAt_;
    std::optional<Point> pressed_;
    bool snaps_ = true;
    bool arc_ = false;
    std::optional<Step> arcEnd_;
    Key entry_ = Key::Absolute;
};

}  // namespace

std::unique_ptr<Tool> polygonTool(ToolHost& host, const Shape& shape) {
    return std::make_unique<PolygonTool>(host, shape);
}

}  // namespace gyradius
