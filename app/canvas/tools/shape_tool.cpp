#include "app/canvas/tools/tools.h"
#include "app/text/names.h"
#include "core/edits/document_edits.h"
#include "core/edits/laying.h"
#include "core/geometry/tolerances.h"
#include "core/shapes/crossings.h"
#include "core/support/number_text.h"

#include <QRegularExpression>

namespace gyradius {
namespace {

/// How the second point sizes a shape. It follows from the names of the keys.
struct SecondPoint {
    enum class Mode { Box, Extents, Radial, Graph };
    Mode mode = Mode::Graph;
    std::string_view first{};
    std::string_view second{};

    explicit SecondPoint(const Shape& shape) {
        const auto has = [&](std::string_view key) { return shape.key(key) != nullptr; };
        if (shape.hasGraphs()) first = "to";
        else if (has("b") && (has("h") || has("d"))) *this = {Mode::Box, "b", has("h") ? "h" : "d"};
        else if (has("a")) *this = {Mode::Extents, "a", has("h") ? "h" : "b"};
        else *this = {Mode::Radial, has("r") ? "r" : "d", {}};
    }
    SecondPoint(Mode how, std::string_view firstKey, std::string_view secondKey)
        : mode(how), first(firstKey), second(secondKey) {}
};

class ShapeTool final : public Tool {
public:
    ShapeTool(ToolHost& host, const Shape& shape)
        : Tool(host), shape_(shape), sizing_(shape), sample_(sampleOf(shape)),
          sampleBox_(boundsOf(outlineOf(sample_))) {}

    void press(const Pointer& pointer) override {
        move(pointer);
        if (origin_) finish();
        else begin(lastClick(), {});
    }

    void release(const Pointer& pointer) override {
        if (origin_ && typedOrigin_.isEmpty() && !settled_ && hasLeft(pressed_, pointer.at)) finish();
        else if (origin_ && !settled_ && sizing_.mode == SecondPoint::Mode::Graph) host_.openFields();
        settled_ = true;
    }

    void move(const Pointer& pointer) override {
        const bool radial = sizing_.mode == SecondPoint::Mode::Radial;
        pointer_ = pointer;
        cursor_ = snapped({pointer.at, false, pointer.free},
                          {.drawn = origin_ && radial ? std::vector{*origin_} : std::vector<Point>{}});
        if (!origin_) return;
        reach_ = {tidy(cursor_.x - origin_->x, norm(cursor_)), tidy(cursor_.y - origin_->y, norm(cursor_))};
        if (pointer.shift && !radial) reach_.y = std::copysign(reach_.x, reach_.y);
        alongEdge_ = !pointer.free && opening() > 0 && runsAlongEdge();
        if (radial && snap_ && !snap_->isOnPoint() && reach_.x != 0 && reach_.y != 0) {
            const double pitch = pointer.free ? roundStep(0.3 / host_.view().scale) : host_.gridPitch();
            reach_ =
                normalised(alongEdge_ ? reach_ : pointer.at - *origin_) * onGrid(distance(pointer.at, *origin_), pitch);
            snap_.reset();
        }
        aimed_ = true;
        if (enter({}, false)) host_.editor().revert();
    }

    bool cancelGesture() override {
        host_.editor().revert();
        return std::exchange(origin_, std::nullopt).has_value();
    }

    std::vector<Field> fields() const override {
        if (!origin_) return pointFields(cursor_);
        std::vector<Field> list;
        for (const Key* key : fieldKeys()) {
            const auto found = shown_.keys.find(key->name);
            const QString symbol = keySymbol(key->name);
            list.push_back({symbol.isEmpty() ? keyName(shape_, key->name) : symbol,
                            found != shown_.keys.end()    ? editText(found->second)
                            : key->fallback == atCrossing ? Tr::tr("where they cross")
                                                          : QString(),
                            key->role == Key::Role::Graph});
        }
        list[0].startsPair = !sizing_.second.empty();
        if (turns()) list.push_back({Tr::tr("Turn"), editText(shown_.rotation)});
        if (takesDiameter()) list.push_back({"Ø", editText(shown_.keys.at("r").scaled(2))});
        return list;
    }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&]() -> std::optional<Diagnostic> {
            if (!origin_) {
                const std::vector<double> at = typedNumbers(typed, {cursor_.x, cursor_.y});
                snap_ = Snap{{at[0], at[1]}, Snap::Kind::Grid};
                if (confirmed) begin({snap_->at}, typed);
                return std::nullopt;
            }
            std::optional<Diagnostic> diagnostic = addDrawn(
                shape_, [&](Document& document) { return shown_ = build(document, typed); }, confirmed,
                confirmed ? gestureOf(typed) : Gesture{});
            if (confirmed && !diagnostic) origin_.reset();
            if (confirmed && !diagnostic && !typed.isEmpty()) host_.reveal();
            return diagnostic;
        });
    }

    bool takesLetter(QChar letter) const override { return origin_ && letter != 'h'; }

    QString hint() const override {
        const QString name = shapeName(shape_.id) + ": ";
        if (!origin_) {
            const QString start = sizing_.mode == SecondPoint::Mode::Box      ? Tr::tr("click a corner")
                                  : sizing_.mode == SecondPoint::Mode::Radial ? Tr::tr("click the centre")
                                                                              : Tr::tr("click its origin");
            return name + Tr::tr("%1, or type %2").arg(start, keysToType(pointFields({})));
        }
        if (sizing_.mode == SecondPoint::Mode::Graph) return name + Tr::tr("type the formulas, and press Enter");
        const QString next = sizing_.mode == SecondPoint::Mode::Box      ? Tr::tr("click the opposite corner")
                             : sizing_.mode != SecondPoint::Mode::Radial ? Tr::tr("click how far it reaches")
                             : opening() > 0 ? Tr::tr("click the middle of the arc, or a corner that it ends on")
                             : turns()       ? Tr::tr("click the middle of the arc")
                                             : Tr::tr("click a point on it");
        std::vector<Field> main = fields();
        main.resize(std::min<std::size_t>(main.size(), sizing_.mode == SecondPoint::Mode::Radial && !turns() ? 1 : 2));
        return name + Tr::tr("%1, or type %2").arg(next, keysToType(main));
    }

    void paint(Pen& pen, const View& view) override {
        if (origin_) pen.dot(view(*origin_), pen.theme().selection);
    }

private:
    using Key = gyradius::Key;

    static QString keysToType(const std::vector<Field>& fields) {
        QStringList labels;
        for (const Field& field : fields) labels += QString(field.label).remove(QRegularExpression("<[^>]*>"));
        return labels.join(" " + Tr::tr("Tab") + " ") + " " + Tr::tr("Enter");
    }

    /// The keys that the pointer sets come first.
    std::vector<const Key*> fieldKeys() const {
        std::vector<const Key*> keys;
        for (const Key& key : shape_.keys) keys.push_back(&key);
        if (sizing_.mode == SecondPoint::Mode::Radial)
            std::stable_partition(keys.begin(), keys.end(), [&](const Key* key) { return key->name == sizing_.first; });
        return keys;
    }

    bool isSymmetric(Axis axis) const { return std::abs(along(sampleBox_.centre(), axis)) < 1e-9 * sampleBox_.size(); }
    bool takesDiameter() const { return shape_.keys.size() == 1 && sizing_.first == "r"; }
    bool turns() const {
        return sizing_.mode == SecondPoint::Mode::Radial && !(isSymmetric(Axis::X) && isSymmetric(Axis::Y));
    }

    void begin(const Click& click, const QStringList& typed) {
        origin_ = click.at;
        originTarget_ = click.target;
        alongEdge_ = false;
        pressed_ = pointer_.at;
        typedOrigin_ = typed;
        settled_ = !typed.isEmpty();
        aimed_ = false;
        // A size to show until the pointer or the keys give one.
        const double size = roundStep(host_.view().visible().size() / 6);
        reach_ = sizing_.mode == SecondPoint::Mode::Radial ? Point{size / 2, 0} : Point{size, size};
        Document scratch = host_.editor().terms();
        shown_ = build(scratch, {});
        if (!typed.isEmpty() && sizing_.mode == SecondPoint::Mode::Graph) host_.openFields();
    }

    /// Degrees, of a shape whose arc can end on a corner. Zero for any other.
    double opening() const { return shape_.id == "semicircle" ? 180 : shape_.id == "quarter-circle" ? 90 : 0; }

    /// Whether the radius to the pointer lies on a straight edge.
    bool runsAlongEdge() const {
        const auto hit = reach_ == Point{}
                             ? std::nullopt
                             : host_.snapper().edgeAt(*origin_ + reach_ / 2, tolerances::samePlace * norm(reach_));
        return hit && hit->curve.isLine() &&
               std::abs(cross(hit->curve.tangentAt(0), normalised(reach_))) <= tolerances::parallel;
    }

    /// The turns that the pointer may mean, in degrees, the likeliest first.
    std::vector<double> likelyTurns() const {
        if (!aimed_ || reach_ == Point{})
            return opening() > 0 ? std::vector<double>{0, 180, 90, -90} : std::vector<double>{0};
        const double own =
            degreesOf(momentsOf(outlineOf(sample_)).centroid() + (shape_.hasArea() ? Point{} : Point{1e9, 0}));
        const double heading = tidy(degreesOf(reach_), 360);
        const double towards = onGrid(heading - own, pointer_.shift ? 15 : 90);
        const bool square = reach_.x == 0 || reach_.y == 0;
        const bool onCorner = snap_ && (snap_->kind == Snap::Kind::Corner || snap_->kind == Snap::Kind::Intersection);
        if (opening() == 0 || !(alongEdge_ || (square && (onCorner || opening() == 90)))) return {towards};
        // The arc ends at the pointer, and runs from there on either side.
        std::vector<double> turns{heading, heading - opening()};
        if (cross(reach_, pointer_.at - *origin_) < 0) std::swap(turns[0], turns[1]);
        if (square && opening() == 180) turns.insert(alongEdge_ ? turns.end() : turns.begin(), towards);
        return turns;
    }

    double turnFor(double radius) const {
        const std::vector<double> turns = likelyTurns();
        const double turn = turns.size() == 1 || !(radius > 0) ? turns[0]
                                                               : turnSuiting(host_.editor().committed().results->region,
                                                                             outlineOf(figureOf(shape_.id, {radius})),
                                                                             *origin_, host_.drawsHoles(), turns);
        return std::remainder(turn, 360.0) + 0.0;
    }

    Gesture gestureOf(const QStringList& typed) const {
        Gesture gesture{{{*origin_, originTarget_}}, typed.isEmpty()};
        if (typed.isEmpty() && snap_) gesture.clicks.push_back(lastClick());
        const std::vector<const Key*> keys = fieldKeys();
        for (std::size_t i = 0; i < keys.size(); ++i) {
            if (!typed.value(static_cast<qsizetype>(i)).isEmpty()) gesture.typedKeys.emplace_back(keys[i]->name);
        }
        if (takesDiameter() && !typed.value(turns() ? 2 : 1).isEmpty()) gesture.typedKeys.emplace_back("r");
        return gesture;
    }

    void finish() {
        if (sizing_.mode == SecondPoint::Mode::Graph) host_.openFields();
        else if (reach_ != Point{} && aimed_) announce(enter({}, true));
    }

    /// What was typed for a key, or else `fallback`.
    Value keyValue(Document& document, const QStringList& typed, std::string_view key, const Value& fallback) const {
        const std::vector<const Key*> keys = fieldKeys();
        const QString text = typed.value(std::find(keys.begin(), keys.end(), shape_.key(key)) - keys.begin());
        const bool graph = shape_.key(key)->role == Key::Role::Graph;
        return text.isEmpty() ? fallback : forKey(key, [&] {
            return graph ? enterGraph(text.toStdString()) : enterValue(document, text.toStdString());
        });
    }

    /// The other keys keep the proportions of the shape's sample, in round numbers.
    void fillKeys(Document& document, const QStringList& typed, Part& part) const {
        const Scope scope = scopeOf(document);
        double scale = infinity;
        for (const auto& [name, value] : part.keys) scale = std::min(scale, std::abs(value.in(scope)) / sample_[name]);
        for (const Key& key : shape_.keys) {
            if (part.keys.contains(key.name)) continue;
            Value value =
                key.isLength() ? readNumber(numberText(sample_[key.name] * scale, 2)).value_or(0) : sample_[key.name];
            if (key.role == Key::Role::Graph) {
                const std::string size = numberText(std::abs(part.keys.at("to").in(scope)));
                value = Value::parse(key.name == "upper" ? "sqrt(" + size + "*x)" : "x^2/" + size);
            }
            // A radius that was not asked for would change the answer unnoticed.
            const bool optional = key.role == Key::Role::Optional && !key.fallback.empty();
            value = keyValue(document, typed, key.name, optional ? Value() : value);
            if (!optional || !value.is(0)) part.keys.emplace(key.name, value);
        }
    }

    Part build(Document& document, const QStringList& typed) const {
        Part part{.shape = &shape_, .at = ValuePoint::of(origin_.value_or(Point{}))};
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (const QString text = typedOrigin_.value(static_cast<int>(axis)); !text.isEmpty())
                part.at[axis] = enterValue(document, text.toStdString());
        }
        // Typed sizes run the way that the pointer has gone, unless the origin was typed too.
        const bool followsPointer = aimed_ && (typedOrigin_.isEmpty() || typed.isEmpty());
        if (sizing_.mode == SecondPoint::Mode::Radial) {
            part.keys[std::string(sizing_.first)] =
                keyValue(document, typed, sizing_.first, tidy(norm(reach_)) * (sizing_.first == "d" ? 2 : 1));
            if (const QString text = typed.value(turns() ? 2 : 1); takesDiameter() && !text.isEmpty())
                part.keys["r"] = enterValue(document, text.toStdString()).scaled(0.5);
            if (turns() && (followsPointer || typedOrigin_.isEmpty()))
                part.rotation = turnFor(part.keys.begin()->second.in(scopeOf(document)));
            if (const QString text = typed.value(std::ssize(shape_.keys)); turns() && !text.isEmpty())
                part.rotation = enterValue(document, text.toStdString());
        } else if (sizing_.mode == SecondPoint::Mode::Graph) {
            part.keys["to"] = keyValue(document, typed, "to", reach_.x == 0 ? 1 : std::abs(reach_.x));
        } else {
            placeByExtents(document, typed, part, followsPointer);
        }
        fillKeys(document, typed, part);
        for (std::size_t i = 0; i < shape_.keys.size(); ++i) {
            if (shape_.keys[i].fallback == atCrossing && typed.value(static_cast<qsizetype>(i)).isEmpty())
                part.keys.erase(std::string(shape_.keys[i].name));
        }
        return part;
    }

    void placeByExtents(Document& document, const QStringList& typed, Part& part, bool followsPointer) const {
        std::array<bool, 2> flips{};
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::string key(axis == Axis::X ? sizing_.first : sizing_.second);
            // A Z is about twice as wide as its flange.
            const double share =
                sizing_.mode == SecondPoint::Mode::Box && axis == Axis::X && sampleBox_.width() > 1.5 * sample_[key]
                    ? 0.5
                    : 1;
            Value size = keyValue(document, typed, key, std::abs(along(reach_, axis)) * share);
            const bool backwards = size.number() < 0 || (followsPointer && along(reach_, axis) < 0);
            if (size.number() < 0) size = -size.number();
            part.keys[key] = size;
            if (backwards && sizing_.mode == SecondPoint::Mode::Box)
                part.at[axis] = size.scaled(-1 / share, part.at[axis]);
            flips[static_cast<std::size_t>(axis)] =
                backwards && sizing_.mode == SecondPoint::Mode::Extents && !isSymmetric(axis);
        }
        part.rotation = flips[1] ? 180 : 0;
        part.mirror = flips[0] != flips[1] && !isSymmetric(Axis::X);
    }

    const Shape& shape_;
    SecondPoint sizing_;
    Figure sample_;
    Box sampleBox_;
    Pointer pointer_;
    Point cursor_;
    std::optional<Point> origin_;
    SnapTarget originTarget_;
    QStringList typedOrigin_;
    Point pressed_;
    Point reach_;
    bool aimed_ = false;    ///< The pointer has moved since the origin was set.
    bool settled_ = false;  ///< The press that set the origin is over.
    bool alongEdge_ = false;
    Part shown_;
};

}  // namespace

std::unique_ptr<Tool> shapeTool(ToolHost& host, const Shape& shape) {
    return std::make_unique<ShapeTool>(host, shape);
}

}  // namespace gyradius
