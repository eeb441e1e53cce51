#include "app/canvas/tools/tools.h"

#include "app/text/names.h"

namespace gyradius {
namespace {

class RolledTool final : public Tool {
public:
    RolledTool(ToolHost& host, const RolledSize& size) : Tool(host), size_(size), cursor_(host.view().centre) {}

    void press(const Pointer& pointer) override { move(pointer); }
    void move(const Pointer& pointer) override { cursor_ = snapped(pointer); }
    void release(const Pointer& /*pointer*/) override { announce(place(cursor_, true)); }
    void doubleClick(const Pointer& /*pointer*/) override {}
    std::vector<Field> fields() const override { return pointFields(cursor_); }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        return diagnosticOf([&] {
            const std::vector<double> at = typedNumbers(typed, {cursor_.x, cursor_.y});
            cursor_ = {at[0], at[1]};
            return confirmed ? place(cursor_, false) : std::nullopt;
        });
    }

    QString hint() const override {
        return Tr::tr("%1: click where its lower left corner goes, or type x Tab y Enter").arg(qs(size_->name));
    }

    void paint(Pen& pen, const View& view) override {
        const Outline outline = outlineOf(size_->figureIn(host_.editor().document().unit));
        pen.painter().strokePath(view.from(cursor_).path(outline),
                                 pen.stroke(pen.theme().selection, 1.2, Pen::Line::Dashed));
    }

private:
    std::optional<Diagnostic> place(Point at, bool byHand) {
        // The second click of two would hide a twin beneath the first.
        const Editor& editor = host_.editor();
        if (const Part* last = editor.selectedPart();
            last != nullptr && last->rolled == size_ && editor.results().layout[last->id].frame.origin == at)
            return std::nullopt;
        const auto build = [&](Document& /*document*/) {
            Part part;
            part.at = ValuePoint::of(at);
            part.rolled = size_;
            return part;
        };
        std::optional<Diagnostic> diagnostic =
            addDrawn(*findShape("rolled"), build, true, byHand ? Gesture{{lastClick()}} : Gesture{.byHand = false});
        if (diagnostic) return diagnostic;

        host_.reveal();
        return std::nullopt;
    }

    RolledRef size_;
    Point cursor_;
};

}  // namespace

std::unique_ptr<Tool> rolledTool(ToolHost& host, const RolledSize& size) {
    return std::make_unique<RolledTool>(host, size);
}

}  // namespace gyradius
