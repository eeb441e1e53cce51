#pragma once

#include "app/canvas/input/tool.h"
#include "app/canvas/wheel.h"

#include <QWidget>

namespace gyradius {

class CanvasPainter;
class EntryBox;

/// The drawing area. It owns the view and the tool, and turns Qt's events into the tool's calls.
class Canvas : public QWidget, public ToolHost {
    Q_OBJECT

public:
    explicit Canvas(Editor& editor);
    ~Canvas() override;

    /// `name` is that of the action that stands for the tool.
    void setTool(std::unique_ptr<Tool> tool, const QString& name);
    const QString& toolName() const { return toolName_; }
    void setDrawsHoles(bool holes);
    void setBackdrop(bool grid, bool rulers);
    void fit();
    /// The height of the type on the figure, in pixels.
    double labelSize() const;
    void zoom(double factor, QPointF about);
    /// Ends a gesture or typed entry without effect. Returns whether there was one.
    bool cancelGesture();
    /// Backs out one level: field, gesture, tool, selection. Returns whether there was one.
    bool escape();
    std::optional<Point> pointerAt() const { return pointer_ ? std::optional(pointer_->at) : std::nullopt; }

    Editor& editor() override { return editor_; }
    const View& view() const override { return view_; }
    const Snapper& snapper() override;
    double gridPitch() const override;
    bool drawsHoles() const override { return drawsHoles_; }
    std::optional<std::pair<Dimension, std::optional<std::size_t>>> dimensionAt(Point at) const override;
    void editDimension(const Dimension& dimension) override;
    void openFields() override { openFields({}); }
    void reveal() override;
    void zoomTo(const Box& box) override;
    QWidget& widget() override { return *this; }
    void finishTool() override;

signals:
    void toolChanged();
    void statusChanged(const QString& hint, const QString& position);
    void contextMenuWanted(QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// Calls the tool, keeping it alive meanwhile, and then shows what it did.
    void useTool(const std::function<void(Tool&)>& call);
    Pointer track(const QMouseEvent& event);
    void trackModifiers(const QKeyEvent& event);
    void openFields(const QString& firstKeys);
    bool switchEntry(QChar key);
    void nudge(Point heading, bool fine);
    void pan(QPointF by);
    /// Whether a click now would be for the count of free sizes.
    bool isOnLegend() const;
    void proposeDimension(QPointF pixel);
    QString hint() const;
    void refresh();
    /// Leaves room for the marks that the chapter will add, and lets no label run off.
    void fitForLecture(const Box& box);
    void revealSelectedPart();
    /// Keeps the section in view after a step that no tool made.
    void followEdit();

    Editor& editor_;
    View view_;
    std::shared_ptr<Tool> tool_;
    QString toolName_;
    std::optional<Snapper> snapper_;
    std::unique_ptr<CanvasPainter> painter_;
    EntryBox* entry_;
    std::optional<Pointer> pointer_;
    std::optional<QPointF> panFrom_;
    WheelReader wheel_;
    bool spaceHeld_ = false;
    bool pressed_ = false;
    bool drawsHoles_ = false;
    bool grid_ = true;
    bool rulers_ = true;
    bool fitted_ = true;  ///< The view is as fit() left it, and so follows the size of the widget.
    int toolDepth_ = 0;
    std::shared_ptr<const Results> seen_;
    Box seenBounds_;
};

}  // namespace gyradius
