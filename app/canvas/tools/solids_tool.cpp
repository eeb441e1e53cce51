#include "app/canvas/tools/tools.h"

#include "app/topic_ui/topic_ui.h"

namespace gyradius {
namespace {

class SolidsTool final : public Tool {
public:
    SolidsTool(ToolHost& host, TopicCommand command) : Tool(host), command_(std::move(command)) {}

    void move(const Pointer& pointer) override { cursor_ = pointer.at; }
    void press(const Pointer& pointer) override {
        move(pointer);
        take(pointer.at);
    }
    /// Its first click has picked the solid, and a second would give it back.
    void doubleClick(const Pointer& /*pointer*/) override {}

    bool key(Key key) override {
        if (key == Key::Enter) host_.finishTool();
        return key == Key::Enter;
    }

    std::vector<Field> fields() const override { return pointFields(cursor_.value_or(Point{})); }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&] {
            const Point usual = cursor_.value_or(Point{});
            const std::vector<double> at = typedNumbers(typed, {usual.x, usual.y});
            if (confirmed) take({at[0], at[1]});
            return std::nullopt;
        });
    }

    QString hint() const override { return command_.prompts.value(0); }
    Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }

    void paint(Pen& pen, const View& view) override {
        const std::optional<Solid> solid = cursor_ ? solidAt(*cursor_) : std::nullopt;
        if (!solid) return;
        const QPainterPath path = view.from(host_.editor().results().region.origin).path(chained(solid->outline));
        pen.painter().fillPath(path, withAlpha(pen.theme().selection, 40));
        pen.painter().strokePath(path, pen.stroke(pen.theme().selection, 1.6));
    }

private:
    struct Solid {
        PartId id = noPart;
        Outline outline{};  ///< What shows of it, from the region's origin.
    };

    /// The one whose material is there or, since a plate may be thinner than a pixel, the nearest within reach.
    std::optional<Solid> solidAt(Point at) const {
        const Editor& editor = host_.editor();
        const Region& region = editor.results().region;
        if (!editor.results().area) return std::nullopt;
        const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
        const Point local = at - region.origin;
        std::optional<Solid> found;
        double least = host_.reach();
        for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
            if (!boundsOf(outlines[layer]).grown(least).contains(local)) continue;
            const PartId id = editor.document().parts[region.partOfLayer[layer]].id;
            if (encloses(outlines[layer], local)) return Solid{id, outlines[layer]};
            double gap = infinity;
            for (const Curve& curve : outlines[layer]) gap = std::min(gap, nearest(curve, local).distance);
            if (gap >= least) continue;
            least = gap;
            found = {id, outlines[layer]};
        }
        return found;
    }

    void take(Point at) {
        const std::optional<Solid> solid = solidAt(at);
        if (!solid) return;
        const State state = host_.editor().committed();
        host_.editor().perform(command_.text, [&](Document& document, const Layout& /*layout*/) {
            command_.pickPart(document, *state.results, solid->id);
        });
    }

    TopicCommand command_;
    std::optional<Point> cursor_;
};

}  // namespace

std::unique_ptr<Tool> solidsTool(ToolHost& host, const TopicCommand& command) {
    return std::make_unique<SolidsTool>(host, command);
}

}  // namespace gyradius
