#include "app/canvas/input/grips.h"
#include "app/canvas/input/relation_glyphs.h"
#include "app/canvas/tools/tools.h"
#include "app/editor/typing_over.h"
#include "app/text/names.h"
#include "core/edits/part_edits.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/relations/pick_up.h"
#include "core/sketch/relations/relations.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// The parts and all that moves with them, sorted.
PartIds movingWith(const Document& document, PartIds ids) {
    ids = withFollowers(document, ids);
    const auto moves = [&](PartId id) { return std::binary_search(ids.begin(), ids.end(), id); };
    PartIds all;
    for (const Part& part : document.parts) {
        const bool follows = (part.attachments[0] || part.attachments[1]) &&
                             (std::ranges::any_of(chainOf(document, part.id, Axis::X), moves) ||
                              std::ranges::any_of(chainOf(document, part.id, Axis::Y), moves));
        if (follows || moves(part.id)) all.push_back(part.id);
    }
    std::sort(all.begin(), all.end());
    return all;
}

class SelectTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override {
        pressed_ = pointer.at;
        dragging_ = false;
        gesture_.reset();
        Editor& editor = host_.editor();
        const std::optional<Axis> centreLine = pointer.shift || pointer.free ? std::nullopt : centreLineAt(pointer.at);
        if (const std::optional<Grip> grip = gripAt(pointer.at)) {
            if (grip->part != noPart) editor.select({{grip->part}, {}, grip->corner});
            dragGrip(*grip);
        } else if (const std::optional<std::size_t> relation = relationAt(pointer.at)) {
            pickRelation(*relation);
        } else if (const PartId attached = linkAt(pointer.at); attached != noPart) {
            editor.perform(Tr::tr("Release attachment"), [&](Document& document, const Layout& layout) {
                for (const Axis axis : {Axis::X, Axis::Y}) gyradius::release(*document.find(attached), layout, axis);
            });
        } else if (const auto label = host_.dimensionAt(pointer.at)) {
            if (label->second) editor.select({.dimension = label->second});
            dragLabel(label->first, label->second);
        } else if (const PartId id = host_.snapper().partAt(pointer.at, 0.6 * host_.reach()); id != noPart) {
            pickPart(id, pointer.shift || pointer.free);
        } else {
            startMarquee(pointer.shift || pointer.free);
        }
        // A drag from a centre line still moves the part beneath.
        if (centreLine && gesture_)
            gesture_->click = [&editor, centreLine] { editor.select({.centreLine = centreLine}); };
    }

    void move(const Pointer& pointer) override {
        cursor_ = pointer.at;
        if (!gesture_) return;
        dragging_ = dragging_ || distance(pressed_, pointer.at) > 0.45 * host_.reach();
        if (dragging_) gesture_->drag(pointer);
    }

    void release(const Pointer& /*pointer*/) override {
        const std::optional<Drag> gesture = std::exchange(gesture_, std::nullopt);
        if (gesture && dragging_) gesture->drop();
        else if (gesture && gesture->click) gesture->click();
        cancelGesture();
    }

    void doubleClick(const Pointer& pointer) override {
        if (const auto label = host_.dimensionAt(pointer.at)) host_.editDimension(label->first);
        else press(pointer);
    }

    bool key(Key key) override {
        const std::optional<std::size_t> index = host_.editor().selection().dimension;
        if (key == Key::Enter && index) host_.editDimension(host_.editor().document().dimensions[*index]);
        return key == Key::Enter && index;
    }

    std::vector<Field> fields() const override {
        const Editor& editor = host_.editor();
        const std::optional<std::size_t> index = editor.selection().dimension;
        const auto m = index ? measure(editor.document(), editor.results().layout, editor.document().dimensions[*index])
                             : std::nullopt;
        return m ? std::vector<Field>{{dimensionName(m->kind), editText(m->value)}} : std::vector<Field>{};
    }

    std::optional<Diagnostic> enter(const QStringList& typed, bool confirmed) override {
        const std::optional<std::size_t> index = host_.editor().selection().dimension;
        if (!confirmed || !index || typed.value(0).isEmpty()) return std::nullopt;
        const std::optional<Diagnostic> diagnostic =
            typeOver(host_.editor(), Dimension(host_.editor().document().dimensions[*index]), typed[0]);
        if (!diagnostic) host_.reveal();
        return diagnostic;
    }

    bool cancelGesture() override {
        host_.editor().revert();
        snap_.reset();
        marquee_.reset();
        dragging_ = false;
        return std::exchange(gesture_, std::nullopt).has_value();
    }

    QString hint() const override {
        if (dragging_) return Tr::tr("Shift keeps to right angles. Ctrl suspends snapping. Escape cancels.");
        if (const std::optional<Grip> grip = gripAt(cursor_); grip && grip->look == Grip::Look::Knob)
            return Tr::tr("Drag to turn. Shift keeps to steps of 15°.");
        if (const std::optional<std::size_t> index = relationAt(cursor_))
            return Tr::tr("%1. Click to delete this relation.")
                .arg(relationName(host_.editor().document().relations[*index].kind));
        if (linkAt(cursor_) != noPart) return Tr::tr("These parts stay together. Click to release them.");
        if (const std::optional<Grip> grip = gripAt(cursor_); grip && grip->look == Grip::Look::Diamond)
            return Tr::tr("Drag to add a corner. Shift and drag to bend the edge.");
        if (host_.editor().selection().centreLine)
            return Tr::tr(
                "This centre line keeps parts centred. Delete releases them, and leaves them where they are.");
        if (host_.editor().selection().empty())
            return Tr::tr("Click a part, or drag round several. R rectangle, C circle, T triangle, P polygon, D "
                          "dimension, H hole");
        return Tr::tr(
            "Double-click a dimension to change it. Drag to move, or drag a handle to resize. Arrow keys nudge.");
    }

    Qt::CursorShape cursor() const override {
        if (gesture_) return Qt::ArrowCursor;
        return gripAt(cursor_)                                                                  ? Qt::SizeAllCursor
               : relationAt(cursor_) || linkAt(cursor_) != noPart || host_.dimensionAt(cursor_) ? Qt::PointingHandCursor
                                                                                                : Qt::ArrowCursor;
    }

    bool isIdle() const override { return !gesture_; }
    bool showsSizes() const override { return true; }

    void paint(Pen& pen, const View& view) override {
        const Editor& editor = host_.editor();
        const QColor& colour = pen.theme().selection;
        for (const Link& link : links()) {
            // Two links of a chain.
            const QPointF at = view(link.glyph);
            pen.dot(at, colour, false, 0.6);
            pen.painter().setPen(pen.stroke(colour, 1.2));
            for (const double side : {-0.17, 0.17})
                pen.painter().drawEllipse(at + QPointF(side, -side) * pen.em() * 0.8, 0.2 * pen.em(), 0.2 * pen.em());
        }
        const std::optional<std::size_t> hovered = gesture_ ? std::nullopt : relationAt(cursor_);
        for (const RelationGlyph& glyph : relationGlyphsOf(editor, view, GlyphsOf::Selection))
            paintRelationGlyph(pen, view, editor, glyph, glyph.index == hovered);
        // The class sees a handle only once the lecturer reaches for it.
        const bool quiet = editor.viewing().presenting && editor.selection().empty();
        for (const Grip& grip : gripsOf(editor.shown(), editor.selection(), view)) {
            const bool reached = distance(grip.at, cursor_) <= host_.reach();
            if (reached || !quiet)
                paintGrip(pen, view(grip.at), grip.look,
                          reached || (grip.corner && grip.corner == editor.selection().corner));
        }
        if (!marquee_) return;
        pen.painter().setPen(pen.stroke(colour, 1, cursor_.x < pressed_.x ? Pen::Line::Dashed : Pen::Line::Solid));
        pen.painter().setBrush(withAlpha(colour, 25));
        pen.painter().drawRect(QRectF(view(marquee_->low), view(marquee_->high)).normalized());
        pen.painter().setBrush(Qt::NoBrush);
    }

private:
    struct Drag {
        std::function<void(const Pointer&)> drag;
        std::function<void()> drop;
        std::function<void()> click{};
    };
    struct Link {
        PartId follower;
        Point glyph;
    };

    std::optional<Grip> gripAt(Point at) const {
        std::optional<Grip> best;
        for (const Grip& grip : gripsOf(host_.editor().committed(), host_.editor().selection(), host_.view())) {
            if (distance(grip.at, at) <= (best ? distance(best->at, at) : host_.reach())) best = grip;
        }
        return best;
    }

    std::optional<std::size_t> relationAt(Point at) const {
        if (gripAt(at) || host_.editor().isDrafting()) return std::nullopt;
        for (const RelationGlyph& glyph : relationGlyphsOf(host_.editor(), host_.view(), GlyphsOf::Selection)) {
            if (lengthOf(glyph.at - host_.view()(at)) <= glyphReach(host_.editor())) return glyph.index;
        }
        return std::nullopt;
    }

    /// Where there is nothing smaller to click.
    std::optional<Axis> centreLineAt(Point at) const {
        for (const CentreLine& centre : centreLinesOf(host_.editor().scene(), 1.6 * host_.reach())) {
            if (nearest(centre.line, at).distance <= 0.45 * host_.reach() && !gripAt(at) && !relationAt(at) &&
                !host_.dimensionAt(at))
                return centre.axis;
        }
        return std::nullopt;
    }

    /// A drag from its glyph still moves the part beneath.
    void pickRelation(std::size_t index) {
        Editor& editor = host_.editor();
        gesture_ = {[](const Pointer& /*pointer*/) {}, [] {}};
        if (const Part* part = editor.selectedPart()) pickPart(part->id, false);
        gesture_->click = [&editor, index] {
            const QString name = relationName(editor.document().relations[index].kind);
            editor.perform(Tr::tr("Delete relation"), [&](Document& document, const Layout& /*layout*/) {
                document.relations.erase(document.relations.begin() + static_cast<std::ptrdiff_t>(index));
            });
            // Someone who took that click for selecting the relation presses Delete next.
            editor.select({});
            emit editor.offered(Tr::tr("Relation deleted: %1").arg(name), Tr::tr("Undo"), [&editor] { editor.undo(); });
        };
    }

    /// The attachments of the selected part and to it, other than those that a dimension shows.
    std::vector<Link> links() const {
        std::vector<Link> found;
        const Editor& editor = host_.editor();
        const Part* selected = editor.selectedPart();
        for (const Part& part : editor.document().parts) {
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const std::optional<Attachment>& attachment = part.attachment(axis);
                if (selected == nullptr || !attachment ||
                    (&part != selected && attachment->target.part != selected->id) ||
                    isDimensioned(editor.document(), part, axis))
                    continue;
                const PlacedPart& placed = editor.results().layout[part.id];
                const Point at = placed.frame(placed.keyPoint(attachment->point).value_or(Point{}));
                const Point inward = boundsOf(placed.worldOutline()).centre() - at;
                const Point aside{inward.x < 0 ? -1.0 : 1.0, inward.y < 0 ? -1.0 : 1.0};
                if (found.empty() || found.back().follower != part.id)
                    found.push_back({part.id, at + aside * (1.7 * host_.reach())});
            }
        }
        return found;
    }

    PartId linkAt(Point at) const {
        for (const Link& link : links()) {
            if (distance(link.glyph, at) <= host_.reach()) return link.follower;
        }
        return noPart;
    }

    void dragGrip(const Grip& grip) {
        const SnapQuery query{.ignored =
                                  grip.part == noPart ? PartIds{} : movingWith(host_.editor().document(), {grip.part}),
                              .drawn = grip.look == Grip::Look::Diamond ? std::vector<Point>{} : std::vector{grip.at}};
        const auto drag = [this, grip, query](const Pointer& pointer) {
            Point to = grip.look == Grip::Look::Knob ? pointer.at : snapped(pointer, query);
            const std::optional<AreaProperties>& area = host_.editor().results().area;
            if (grip.look == Grip::Look::Ring && area && !pointer.free &&
                distance(pointer.at, area->centroid) <= host_.reach())
                snap_ = Snap{to = area->centroid, Snap::Kind::Centre};
            reshape_ = [grip, motion = Grip::Drag{to, pointer.shift, pointer.free, 1e-6 * host_.reach()}](
                           Document& document, const Layout& layout) { grip.apply(document, layout, motion); };
            host_.editor().preview(reshape_);
        };
        const auto drop = [this, grip] {
            if (grip.part != noPart && snap_ && (snap_->isOnPoint() || snap_->kind == Snap::Kind::Edge))
                host_.editor().preview([&](Document& document, const Layout& layout) {
                    reshape_(document, layout);
                    pickUpMoved(document, grip.part, {lastClick()});
                });
            host_.editor().commit(grip.label);
        };
        gesture_ = {drag, drop};
    }

    /// Dragging one of the selected part's own sizes keeps it on the drawing.
    void dragLabel(const Dimension& dimension, std::optional<std::size_t> index) {
        const auto drag = [this, dimension, index](const Pointer& pointer) {
            host_.editor().preview([&](Document& document, const Layout& layout) {
                Dimension moved = dimension;
                if (const std::optional<Measurement> m = measure(document, layout, dimension))
                    placeLabel(moved, *m, pointer.at);
                if (index) document.dimensions[*index] = moved;
                else addDimension(document, layout, moved);
            });
        };
        gesture_ = {drag, [this] { host_.editor().commit(Tr::tr("Move dimension")); }};
    }

    void pickPart(PartId id, bool toggles) {
        Editor& editor = host_.editor();
        PartIds ids = editor.selection().parts;
        const bool wasSelected = holds(ids, id);
        if (!wasSelected && !toggles) ids.clear();
        if (!wasSelected) ids.push_back(id);
        editor.select({ids});
        const PartIds moving = movingWith(editor.document(), ids);
        std::vector<Point> points;
        for (const Snapper::Body& body : host_.snapper().bodies()) {
            for (std::size_t i = 0; body.id == id && i < body.points.size(); ++i) points.push_back(body.points[i].at);
        }
        std::sort(points.begin(), points.end(),
                  [&](Point a, Point b) { return distance(a, pressed_) < distance(b, pressed_); });
        points.resize(std::min<std::size_t>(points.size(), 12));
        const auto drag = [this, ids, moving, points](const Pointer& pointer) {
            shift_ = shiftFor(pointer, points, moving);
            host_.editor().preview(
                [&](Document& document, const Layout& layout) { moveParts(document, layout, ids, shift_); });
        };
        const auto drop = [this, ids, before = editor.committed().document] {
            const bool done = host_.editor().perform(Tr::tr("Move"), [&](Document& document, const Layout& layout) {
                moveParts(document, layout, ids, shift_);
                if (ids.size() == 1 && shift_ != Point{}) pickUpMoved(document, ids[0], {lastClick()});
            });
            if (done && shift_ != Point{} && host_.editor().document().parts == before->parts)
                emit host_.editor().refused(
                    Tr::tr("Its dimensions and relations hold it there. Change or delete one of them."));
        };
        gesture_ = {drag, drop, [this, id, ids, toggles, wasSelected]() mutable {
                        if (toggles && wasSelected) std::erase(ids, id);
                        host_.editor().select({toggles ? ids : PartIds{id}});
                    }};
    }

    /// Any key point of the dragged part may catch on another part. Failing that, it moves by whole steps of the grid.
    Point shiftFor(const Pointer& pointer, const std::vector<Point>& points, const PartIds& moving) {
        const Point raw = pointer.at - pressed_;
        const double pitch = pointer.free ? roundStep(0.3 / host_.view().scale) : host_.gridPitch();
        Point shift{onGrid(raw.x, pitch), onGrid(raw.y, pitch)};
        snap_.reset();
        std::pair<Snap::Kind, double> least;
        for (const Point p : pointer.free ? std::vector<Point>{} : points) {
            Snap snap = host_.snapper().snap({p + raw, 0.8 * host_.reach(), 0, moving});
            const std::pair cost{snap.isOnPoint() ? Snap::Kind::Corner : snap.kind,
                                 snap.isOnPoint() ? distance(snap.at, p + raw) : 0};
            if (snap.kind == Snap::Kind::Free || (snap_ && least <= cost)) continue;
            least = cost;
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const bool caught = along(snap.at, axis) != along(p + raw, axis) || snap.isOnPoint();
                (axis == Axis::X ? shift.x : shift.y) =
                    caught ? tidy(along(snap.at - p, axis), norm(p)) : onGrid(along(raw, axis), pitch);
            }
            snap.at = p + shift;
            snap_ = snap;
        }
        if (pointer.shift) (std::abs(raw.x) > std::abs(raw.y) ? shift.y : shift.x) = 0;
        return shift;
    }

    /// Dragged to the right it takes what lies within it, and to the left whatever it touches.
    void startMarquee(bool adds) {
        const PartIds before = adds ? host_.editor().selection().parts : PartIds{};
        host_.editor().select({before});
        const auto drop = [this, before] {
            PartIds ids = before;
            const Box box = marquee_.value_or(Box{});
            for (const Snapper::Body& body : host_.snapper().bodies()) {
                if ((cursor_.x < pressed_.x ? box.meets(body.box) : box.contains(body.box)) && !holds(before, body.id))
                    ids.push_back(body.id);
            }
            host_.editor().select({ids});
        };
        gesture_ = {[this](const Pointer& pointer) { marquee_ = Box::around(pressed_, pointer.at); }, drop};
    }

    Point pressed_;
    Point cursor_{infinity, infinity};
    Point shift_;
    Editor::Edit reshape_;  ///< Of the grip that is being dragged.
    bool dragging_ = false;
    std::optional<Drag> gesture_;
    std::optional<Box> marquee_;
};

}  // namespace

std::unique_ptr<Tool> selectTool(ToolHost& host) {
    return std::make_unique<SelectTool>(host);
}

}  // namespace gyradius
