#pragma once

#include "app/canvas/canvas.h"
#include "app/window/main_window.h"
#include "tests/support/sections.h"

#include <QDialog>
#include <QTemporaryDir>
#include <gtest/gtest.h>

class QLineEdit;

namespace gyradius::test {

/// Drives a real window with mouse and key events, at points given in the drawing's coordinates.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    Editor& editor() { return window_->editor(); }
    const Document& document() { return editor().document(); }
    /// Of the latest draft, which on a busy machine may take a moment to show.
    double result(std::string_view key);
    void load(const Document& content);
    QString pathTo(const QString& name) const { return folder_.filePath(name); }

    void move(Point to, Qt::KeyboardModifiers modifiers = {});
    void press(Point at, Qt::KeyboardModifiers modifiers = {});
    void release(Point at, Qt::KeyboardModifiers modifiers = {});
    void click(Point at, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(Point at);
    void drag(Point from, Point to, Qt::KeyboardModifiers modifiers = {});
    /// To whatever has the focus. Tab, line feed and escape characters press those keys.
    static void type(const QString& text);
    static void key(Qt::Key code, Qt::KeyboardModifiers modifiers = {});
    void trigger(const QString& action);
    void fill(const QString& field, const QString& text);
    /// Where the label of a dimension of that value is drawn.
    Point labelOf(double value);

    /// Queues what to do with the next modal dialog.
    void onDialog(const std::function<void(QDialog&)>& act);
    void onDialogClick(const QString& buttonText);
    void onFileDialog(const QString& path);
    /// Every visible label of a widget.
    static QString textsOf(const QWidget& widget);

    std::unique_ptr<MainWindow> window_;

private:
    static QWidget* focusedWidget();
    QPoint pixelOf(Point at) const;
    void settle();

    QTemporaryDir folder_;
    QTimer dialogWatch_;
    std::vector<std::function<void(QDialog&)>> dialogActs_;
    Qt::MouseButtons buttons_;
};

/// The text of a PDF, by Poppler.
QString pdfText(const QString& path);

}  // namespace gyradius::test
