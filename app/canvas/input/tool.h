#pragma once

#include "app/canvas/input/snapper.h"

class QWidget;

namespace gyradius {

struct Pointer {
    Point at{};
    bool shift = false;
    bool free = false;  ///< Snapping is suspended.
};

/// A field that opens at the cursor.
struct Field {
    QString label{};          ///< Rich text.
    QString value{};          ///< Used if nothing is typed.
    bool formula = false;     ///< Wide, filled in, and checked as it is typed.
    bool startsPair = false;  ///< "10, 20" or "120 x 80" here fills the next field too.
};

/// What a tool may ask of the canvas.
class ToolHost {
public:
    virtual ~ToolHost() = default;
    virtual Editor& editor() = 0;
    virtual const View& view() const = 0;
    virtual const Snapper& snapper() = 0;
    virtual double gridPitch() const = 0;
    virtual bool drawsHoles() const = 0;
    /// The dimension whose label was last drawn at a point, with its index if it is the document's.
    virtual std::optional<std::pair<Dimension, std::optional<std::size_t>>> dimensionAt(Point at) const = 0;
    virtual void editDimension(const Dimension& dimension) = 0;
    virtual void openFields() = 0;
    /// Fits the view if the section no longer lies within it.
    virtual void reveal() = 0;
    /// Fits the view to a box of the drawing.
    virtual void zoomTo(const Box& box) = 0;
    /// The parent of a panel that a tool keeps open over the drawing.
    virtual QWidget& widget() = 0;
    /// Goes back to selecting, once the present event is over.
    virtual void finishTool() = 0;

    double reach() const { return 8 / view().scale; }
};

/// Turns the pointer and the keys into edits. A tool sees no Qt event.
class Tool {
public:
    enum class Key { Enter, Backspace, Arc, Relative, Polar, Absolute };

    explicit Tool(ToolHost& host) : host_(host) {}
    virtual ~Tool() = default;

    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }
    /// Both return whether there was anything to do.
    virtual bool key(Key /*key*/) { return false; }
    virtual bool cancelGesture() { return false; }

    virtual std::vector<Field> fields() const { return {}; }
    /// One text for each field, empty where nothing was typed. Until `confirmed` it is only shown.
    virtual std::optional<Diagnostic> enter(const QStringList& /*typed*/, bool /*confirmed*/) { return std::nullopt; }

    /// Whether a letter starts a typed value now, rather than choosing another tool.
    virtual bool takesLetter(QChar /*letter*/) const { return false; }

    /// The keys and clicks that work now.
    virtual QString hint() const = 0;
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    virtual void paint(Pen& /*pen*/, const View& /*view*/) {}
    /// Whether it can spare a click for the canvas's own controls.
    virtual bool isIdle() const { return false; }
    virtual bool showsSizes() const { return false; }
    const std::optional<Snap>& lastSnap() const { return snap_; }

protected:
    /// Snaps, and remembers that for the glyph. With Shift, it keeps to 15° steps from the last of `query.drawn`.
    Point snapped(const Pointer& pointer, SnapQuery query = {});
    /// Where the pointer last snapped, and to what.
    Click lastClick() const { return snap_ ? snap_->click() : Click{}; }
    /// Adds the part as one step, with its mirror image and the relations that it was drawn to, and selects it.
    std::optional<Diagnostic> addDrawn(const Shape& shape, const std::function<Part(Document&)>& build, bool confirmed,
                                       const Gesture& gesture);
    /// Fields for the coordinates of a point.
    std::vector<Field> pointFields(Point at) const;
    /// The numbers typed, in the committed document's terms. Each must be a length, unless it is the second and
    /// `second` says otherwise.
    std::vector<double> typedNumbers(const QStringList& typed, const std::vector<double>& fallbacks,
                                     Units second = units::length) const;
    bool hasLeft(Point pressed, Point now) const { return distance(pressed, now) > 0.6 * host_.reach(); }
    void announce(const std::optional<Diagnostic>& diagnostic) const;

    ToolHost& host_;
    std::optional<Snap> snap_;

private:
    void offerAsHole(const PartIds& ids) const;
};

/// Runs `work`, and returns its refusal, if any.
std::optional<Diagnostic> diagnosticOf(const std::function<std::optional<Diagnostic>()>& work);

}  // namespace gyradius
