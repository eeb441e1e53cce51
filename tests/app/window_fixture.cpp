#include "tests/app/window_fixture.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QProgressDialog>
#include <QSettings>
#include <QTest>

namespace gyradius::test {

void WindowTest::SetUp() {
    QSettings().clear();
    window_ = std::make_unique<MainWindow>();
    window_->setWindowState(Qt::WindowNoState);
    window_->resize(1366, 768);
    window_->show();
    window_->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window_.get()));
    window_->resetLayout();
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr || qobject_cast<QProgressDialog*>(dialog) != nullptr || dialog->property("met").toBool())
            return;
        dialog->setProperty("met", true);
        if (dialogActs_.empty()) {
            ADD_FAILURE() << "unexpected dialog: " << textsOf(*dialog).toStdString();
            dialog->reject();
            return;
        }
        // Not from this timer, which cannot fire again for a dialog that the act opens.
        QTimer::singleShot(0, dialog, [dialog, act = dialogActs_.front()] { act(*dialog); });
        dialogActs_.erase(dialogActs_.begin());
    });
    dialogWatch_.start(40);
    settle();
}

void WindowTest::TearDown() {
    EXPECT_TRUE(dialogActs_.empty()) << "a dialog did not open";
    editor().markSaved();
    window_.reset();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void WindowTest::settle() {
    if (!window_->isActiveWindow() && QApplication::activeModalWidget() == nullptr) window_->activateWindow();
    for (int i = 0; i < 2; ++i) QCoreApplication::processEvents();
}

double WindowTest::result(std::string_view key) {
    EXPECT_TRUE(QTest::qWaitFor([this] { return !editor().isBehind(); }, 60'000));
    return resultOf(document(), key);
}

void WindowTest::load(const Document& content) {
    editor().markSaved();
    window_->file().openUnsaved(State::of(content), "Test");
    window_->canvas().zoom(0.8, window_->canvas().view().rect.center());
    settle();
}

QPoint WindowTest::pixelOf(Point at) const {
    return window_->canvas().view()(at).toPoint();
}

void WindowTest::move(Point to, Qt::KeyboardModifiers modifiers) {
    Canvas& canvas = window_->canvas();
    QMouseEvent event(QEvent::MouseMove, pixelOf(to), canvas.mapToGlobal(pixelOf(to)), Qt::NoButton, buttons_,
                      modifiers);
    QApplication::sendEvent(&canvas, &event);
    settle();
}

void WindowTest::press(Point at, Qt::KeyboardModifiers modifiers) {
    move(at, modifiers);
    window_->canvas().setFocus();
    QTest::mousePress(&window_->canvas(), Qt::LeftButton, modifiers, pixelOf(at));
    buttons_ = Qt::LeftButton;
}

void WindowTest::release(Point at, Qt::KeyboardModifiers modifiers) {
    buttons_ = {};
    QTest::mouseRelease(&window_->canvas(), Qt::LeftButton, modifiers, pixelOf(at));
    settle();
}

void WindowTest::click(Point at, Qt::KeyboardModifiers modifiers) {
    press(at, modifiers);
    release(at, modifiers);
}

void WindowTest::doubleClick(Point at) {
    click(at);
    QTest::mouseDClick(&window_->canvas(), Qt::LeftButton, {}, pixelOf(at));
    release(at);
}

void WindowTest::drag(Point from, Point to, Qt::KeyboardModifiers modifiers) {
    press(from);
    move(midpoint(from, to), modifiers);
    move(to, modifiers);
    release(to, modifiers);
}

/// Without a window manager, nothing takes the focus back from a progress dialog that has closed.
QWidget* WindowTest::focusedWidget() {
    if (QWidget* dialog = QApplication::activeModalWidget();
        dialog != nullptr && QApplication::focusWidget() == nullptr)
        return dialog->focusWidget();
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (QApplication::focusWidget() != nullptr || dynamic_cast<MainWindow*>(widget) == nullptr ||
            !widget->isVisible())
            continue;
        return widget->focusWidget() != nullptr ? widget->focusWidget() : widget;
    }
    return QApplication::focusWidget();
}

void WindowTest::type(const QString& text) {
    for (const QChar c : text) {
        if (c == '\t' || c == '\n' || c == '\x1b')
            key(c == '\t' ? Qt::Key_Tab : c == '\n' ? Qt::Key_Return : Qt::Key_Escape);
        else QTest::keyClick(focusedWidget(), c.toLatin1());
        QCoreApplication::processEvents();
    }
}

void WindowTest::key(Qt::Key code, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(focusedWidget(), code, modifiers);
    QCoreApplication::processEvents();
}

void WindowTest::trigger(const QString& action) {
    ASSERT_TRUE(window_->commands()[action]->isEnabled()) << action.toStdString();
    window_->commands()[action]->trigger();
    settle();
}

void WindowTest::fill(const QString& field, const QString& text) {
    settle();
    for (QLineEdit* edit : window_->findChildren<QLineEdit*>(field)) {
        if (!edit->isVisible()) continue;
        edit->setFocus();
        edit->selectAll();
        type(text);
        return;
    }
    FAIL() << "no field " << field.toStdString();
}

Point WindowTest::labelOf(double value) {
    Canvas& canvas = window_->canvas();
    canvas.repaint();
    for (int y = 0; y < canvas.height(); y += 3) {
        for (int x = 0; x < canvas.width(); x += 3) {
            const auto found = canvas.dimensionAt(canvas.view().toDrawing(QPointF(x, y)));
            const auto m = found ? measure(document(), editor().results().layout, found->first) : std::nullopt;
            if (m && std::abs(m->value - value) < 1e-9 &&
                canvas.dimensionAt(canvas.view().toDrawing(QPointF(x + 8, y + 8))))
                return canvas.view().toDrawing(QPointF(x + 4, y + 4));
        }
    }
    throw std::runtime_error("no dimension shows " + std::to_string(value));
}

void WindowTest::onDialog(const std::function<void(QDialog&)>& act) {
    dialogActs_.push_back(act);
}

void WindowTest::onDialogClick(const QString& buttonText) {
    onDialog([buttonText](QDialog& dialog) {
        const QList<QAbstractButton*> buttons = dialog.findChildren<QAbstractButton*>();
        const auto found = std::find_if(buttons.begin(), buttons.end(), [&](const QAbstractButton* button) {
            return button->text().remove('&').contains(buttonText);
        });
        if (found == buttons.end()) dialog.reject();
        ASSERT_NE(found, buttons.end()) << buttonText.toStdString();
        QTest::mouseClick(*found, Qt::LeftButton);
    });
}

void WindowTest::onFileDialog(const QString& path) {
    onDialog([path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

QString WindowTest::textsOf(const QWidget& widget) {
    QStringList texts;
    for (const QLabel* label : widget.findChildren<QLabel*>()) {
        if (label->isVisible()) texts += label->text();
    }
    return texts.join('\n');
}

QString pdfText(const QString& path) {
    QProcess poppler;
    poppler.start("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
    poppler.waitForFinished();
    return QString::fromUtf8(poppler.readAllStandardOutput());
}

}  // namespace gyradius::test
