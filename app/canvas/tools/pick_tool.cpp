#include "app/canvas/tools/tools.h"

namespace gyradius {
namespace {

class PickTool final : public Tool {
public:
    using Use = std::function<void(const std::vector<Point>&)>;

    PickTool(ToolHost& host, QStringList prompts, bool snaps, Use use)
        : Tool(host), prompts_(std::move(prompts)), snaps_(snaps), use_(std::move(use)) {}

    void press(const Pointer& pointer) override { move(pointer); }
    void release(const Pointer& /*pointer*/) override { take(cursor_); }
    void move(const Pointer& pointer) override { cursor_ = snaps_ ? snapped(pointer, {.drawn = points_}) : pointer.at; }
    bool cancelGesture() override { return !std::exchange(points_, {}).empty(); }
    std::vector<Field> fields() const override { return pointFields(cursor_); }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&] {
            const std::vector<double> at = typedNumbers(typed, {cursor_.x, cursor_.y});
            if (confirmed) take({at[0], at[1]});
            return std::nullopt;
        });
    }

    QString hint() const override { return prompts_.value(std::ssize(points_)); }

    void paint(Pen& pen, const View& view) override {
        for (const Point p : points_) pen.dot(view(p), pen.theme().selection);
        if (!points_.empty())
            pen.line(view(points_.back()), view(cursor_), pen.stroke(pen.theme().selection, 1.2, Pen::Line::Dashed));
    }

private:
    void take(Point p) {
        if (!points_.empty() && points_.back() == p) return;
        points_.push_back(p);
        if (std::ssize(points_) < prompts_.size()) return;
        // From copies, since the callback may open a dialog, and this tool is gone by the time that closes.
        const Use use = use_;
        const std::vector<Point> points = std::exchange(points_, {});
        host_.finishTool();
        use(points);
    }

    QStringList prompts_;
    bool snaps_;
    Use use_;
    std::vector<Point> points_;
    Point cursor_;
};

}  // namespace

std::unique_ptr<Tool> pickTool(ToolHost& host, const QStringList& prompts, bool snaps,
                               std::function<void(const std::vector<Point>&)> use) {
    return std::make_unique<PickTool>(host, prompts, snaps, std::move(use));
}

}  // namespace gyradius
