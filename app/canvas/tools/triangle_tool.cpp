#include "app/canvas/tools/tools.h"
#include "app/text/names.h"
#include "core/edits/document_edits.h"
#include "core/edits/part_edits.h"

namespace gyradius {
namespace {

class TriangleTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override {
        move(pointer);
        pressed_ = corners_.empty() ? std::optional(pointer.at) : std::nullopt;
        if (!corners_.empty() && cursor_ == corners_.back().at) return;
        if (corners_.size() < 2) corners_.push_back(lastClick());
        else announce(addThrough(lastClick(), true));
    }

    void release(const Pointer& pointer) override {
        if (pressed_ && corners_.size() == 1 && hasLeft(*pressed_, pointer.at)) press(pointer);
        pressed_.reset();
    }

    void move(const Pointer& pointer) override {
        SnapQuery query{.tangents = true};
        for (const Click& corner : corners_) query.drawn.push_back(corner.at);
        cursor_ = snapped(pointer, query);
        if (corners_.size() == 2 && addThrough({cursor_}, false)) host_.editor().revert();
    }

    bool key(Key key) override {
        if (key != Key::Backspace || corners_.empty()) return false;
        corners_.pop_back();
        host_.editor().revert();
        return true;
    }

    bool cancelGesture() override {
        host_.editor().revert();
        return !std::exchange(corners_, {}).empty();
    }

    std::vector<Field> fields() const override {
        if (corners_.size() != 1) return pointFields(cursor_);
        const Point reach = cursor_ - corners_[0].at;
        return {{keySymbol("b"), editText(reach.x), false, true},
                {keySymbol("h"), editText(reach.y)},
                {keySymbol("c"), "0"}};
    }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&]() -> std::optional<Diagnostic> {
            std::optional<Diagnostic> diagnostic;
            if (corners_.size() == 1) {
                diagnostic = addTyped(typed, confirmed);
            } else {
                const std::vector<double> at = typedNumbers(typed, {cursor_.x, cursor_.y});
                if (!corners_.empty()) diagnostic = addThrough({{at[0], at[1]}}, confirmed);
                else if (confirmed) corners_.push_back({{at[0], at[1]}});
            }
            if (confirmed && corners_.empty()) host_.reveal();
            return diagnostic;
        });
    }

    bool takesLetter(QChar letter) const override { return !corners_.empty() && letter != 'h'; }

    QString hint() const override {
        if (corners_.size() == 1)
            return Tr::tr("Triangle: click the second corner, or type b Tab h Enter. A negative size runs left or "
                          "down, and c shifts the tip along the base.");
        return corners_.empty() ? Tr::tr("Triangle: click a corner, or type its coordinates")
                                : Tr::tr("Triangle: click the third corner, or type its coordinates");
    }

    void paint(Pen& pen, const View& view) override {
        for (const Click& corner : corners_) pen.dot(view(corner.at), pen.theme().selection);
        if (!corners_.empty() && !host_.editor().isDrafting())
            pen.line(view(corners_.front().at), view(corners_.size() > 1 ? corners_[1].at : cursor_),
                     pen.stroke(pen.theme().selection, 1.5));
    }

private:
    std::optional<Diagnostic> add(const std::function<Part(Document&)>& build, bool confirmed, const Gesture& gesture) {
        std::optional<Diagnostic> diagnostic = addDrawn(*findShape("triangle"), build, confirmed, gesture);
        if (confirmed && !diagnostic) corners_.clear();
        return diagnostic;
    }

    std::optional<Diagnostic> addThrough(const Click& third, bool confirmed) {
        return add(
            [&](Document& /*document*/) {
                return triangleThrough({corners_[0].at, corners_[1].at, third.at});
            },
            confirmed, {{corners_[0], corners_[1], third}});
    }

    std::optional<Diagnostic> addTyped(const QStringList& typed, bool confirmed) {
        const Point reach = cursor_ - corners_[0].at;
        const std::vector<double> numbers = typedNumbers(typed, {reach.x, reach.y, 0});
        const auto build = [&](Document& document) {
            const auto value = [&](int i, double sign) {
                return (typed.value(i).isEmpty() ? Value(numbers[i]) : enterValue(document, typed[i].toStdString()))
                    .scaled(sign);
            };
            const double across = std::copysign(1.0, numbers[0]);
            const double up = std::copysign(1.0, numbers[1]);
            Part part{.keys = {{"b", value(0, across)}, {"h", value(1, up)}},
                      .at = ValuePoint::of(corners_[0].at),
                      .rotation = up < 0 ? 180 : 0,
                      .mirror = across != up};
            if (numbers[2] != 0) part.keys["c"] = value(2, across);
            return part;
        };
        Gesture gesture{corners_, false};
        for (qsizetype i = 0; i < 3; ++i) {
            if (!typed.value(i).isEmpty()) gesture.typedKeys.emplace_back(1, "bhc"[i]);
        }
        return add(build, confirmed, gesture);
    }

    std::vector<Click> corners_;
    Point cursor_;
    std::optional<Point> pressed_;
};

}  // namespace

std::unique_ptr<Tool> triangleTool(ToolHost& host) {
    return std::make_unique<TriangleTool>(host);
}

}  // namespace gyradius
