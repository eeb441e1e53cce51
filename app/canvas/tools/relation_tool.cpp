#include "app/canvas/input/relation_glyphs.h"
#include "app/canvas/tools/tools.h"
#include "app/text/names.h"
#include "core/sketch/relations/relations.h"

namespace gyradius {
namespace {

/// Points, edges and arcs are clicked, and the relations that suit them appear as buttons beside the last.
class RelationTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override {
        move(pointer);
        if (const std::optional<std::size_t> way = buttonAt(pointer.at)) {
            add(*way);
        } else if (!under_) {
            cancelGesture();
        } else if (std::ranges::count(picks_, under_->pick) == 0) {
            picks_.push_back(under_->pick);
            marks_.push_back(under_->mark);
            ways_ = relationsFor(document(), layout(), picks_);
            seat_ = pointer.at;
            if (!ways_.empty() || picks_.size() == 1) return;
            picks_.erase(picks_.begin(), picks_.end() - 1);
            marks_.erase(marks_.begin(), marks_.end() - 1);
            ways_ = relationsFor(document(), layout(), picks_);
        }
    }

    void move(const Pointer& pointer) override {
        cursor_ = pointer.at;
        under_.reset();
        snap_.reset();
        if (buttonAt(pointer.at)) return;
        const std::optional<Snapper::EdgeHit> edge = host_.snapper().edgeAt(pointer.at, 1.4 * host_.reach());
        std::optional<Snap> point = host_.snapper().pointNear({pointer.at, host_.reach()});
        if (!point && edge && pointer.shift)
            point = host_.snapper().pointNear({edge->curve.pointAt(0.5), 1e-6 * host_.reach()});
        const std::vector<Anchor> anchors = point ? anchorsAt(document(), layout(), point->at) : std::vector<Anchor>{};
        // The middle of an edge is where people click to mean the edge.
        if (!anchors.empty() && (!edge || pointer.shift || point->kind == Snap::Kind::Corner)) {
            snap_ = point;
            under_ = {{Picked::Kind::Point, {anchors.front()}}, {{point->at, point->at}}};
        } else if (const auto curve = edge ? pickedCurve(layout()[edge->part], edge->curve) : std::nullopt) {
            under_ = {*curve, host_.snapper().wholeOf(*edge)};
        }
    }

    bool key(Key key) override {
        if (key != Key::Enter || ways_.empty()) return false;
        add(0);
        return true;
    }

    bool cancelGesture() override {
        ways_.clear();
        marks_.clear();
        return !std::exchange(picks_, {}).empty();
    }

    QString hint() const override {
        if (picks_.empty())
            return Tr::tr("Relate: click an edge, an arc or a point. Shift picks the middle of an edge.");
        return ways_.empty() ? Tr::tr("Relate: click the other edge, arc or point")
                             : Tr::tr("Relate: choose the relation, or click another edge, arc or point");
    }

    Qt::CursorShape cursor() const override { return buttonAt(cursor_) ? Qt::PointingHandCursor : Qt::CrossCursor; }

    void paint(Pen& pen, const View& view) override {
        const QColor& colour = pen.theme().selection;
        const auto show = [&](const Outline& mark, int alpha) {
            if (mark[0].start == mark[0].end) pen.dot(view(mark[0].start), withAlpha(colour, alpha));
            else pen.painter().strokePath(view.path(mark), pen.stroke(withAlpha(colour, alpha), 4));
        };
        for (const RelationGlyph& glyph : relationGlyphsOf(host_.editor(), view, GlyphsOf::All))
            paintRelationGlyph(pen, view, host_.editor(), glyph, false);
        for (const Outline& mark : marks_) show(mark, 255);
        if (under_) show(under_->mark, 130);
        for (std::size_t i = 0; i < ways_.size(); ++i) {
            const QRectF rect = buttonOf(i);
            const bool hovered = buttonAt(cursor_) == i;
            const QColor& ink = hovered ? pen.theme().paper : pen.theme().ink;
            pen.painter().setPen(pen.stroke(colour, 1));
            pen.painter().setBrush(hovered ? colour : pen.theme().paper);
            pen.painter().drawRoundedRect(rect, 4, 4);
            pen.painter().setBrush(Qt::NoBrush);
            const Relation::Kind kind = ways_[i].front().kind;
            paintRelationSign(pen, kind, {rect.left() + pen.em(), rect.center().y()}, 0.42 * pen.em(), ink);
            pen.text(relationName(kind))
                .paint(pen.painter(), {rect.left() + 2 * pen.em(), rect.center().y() + 0.36 * pen.em()}, ink);
        }
    }

private:
    struct Target {
        Picked pick;
        Outline mark;
    };

    const Document& document() const { return *host_.editor().committed().document; }
    const Layout& layout() const { return host_.editor().committed().results->layout; }

    /// They stand away from the middle of the section, where the next edge is unlikely to be, and within the view.
    QRectF buttonOf(std::size_t way) const {
        const View& view = host_.view();
        const double em = 13 * host_.editor().viewing().textScale;
        double width = 0;
        for (const std::vector<Relation>& each : ways_)
            width = std::max(width, MathBox::plain(relationName(each.front().kind), em).width + 2.8 * em);
        const double height = 2 * em * static_cast<double>(ways_.size());
        const Point out = seat_ - host_.editor().results().bounds().centre();
        const QPointF corner = view(seat_) + QPointF(out.x < 0 ? -width - em : em, out.y > 0 ? -height - em : em);
        return {std::max(view.rect.left(), std::min(corner.x(), view.rect.right() - width - 2)),
                std::max(view.rect.top(), std::min(corner.y(), view.rect.bottom() - height)) +
                    2 * em * static_cast<double>(way),
                width, 1.85 * em};
    }

    std::optional<std::size_t> buttonAt(Point at) const {
        for (std::size_t i = 0; i < ways_.size(); ++i) {
            if (buttonOf(i).contains(host_.view()(at))) return i;
        }
        return std::nullopt;
    }

    void add(std::size_t way) {
        const std::vector<Relation> relations = ways_[way];
        cancelGesture();
        host_.editor().perform(relationName(relations.front().kind), [&](Document& document, const Layout& /*layout*/) {
            addRelations(document, relations);
        });
    }

    Point cursor_;
    Point seat_;
    std::optional<Target> under_;
    std::vector<Picked> picks_;
    std::vector<Outline> marks_;
    std::vector<std::vector<Relation>> ways_;
};

}  // namespace

std::unique_ptr<Tool> relationTool(ToolHost& host) {
    return std::make_unique<RelationTool>(host);
}

}  // namespace gyradius
