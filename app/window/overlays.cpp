#include "app/window/overlays.h"

#include "app/canvas/canvas.h"
#include "app/panels/form.h"
#include "app/window/main_window.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace gyradius {

Notice::Notice(QWidget* canvas) : QFrame(canvas), label_(plainLabel()), button_(new QPushButton) {
    setObjectName("notice");
    setCursor(Qt::ArrowCursor);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 8);
    layout->addWidget(label_, 1);
    layout->addWidget(button_);
    button_->setObjectName("offer");
    button_->setFocusPolicy(Qt::NoFocus);
    connect(button_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(accept_, [] {})();
    });
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    timer_.setSingleShot(true);
    hide();
}

void Notice::say(const QString& text, const QString& button, const std::function<void()>& accept) {
    label_->setText(text);
    button_->setText(QString(button).replace('&', "&&"));
    button_->setHidden(button.isEmpty());
    accept_ = accept;
    layout()->invalidate();
    const int beside = button.isEmpty() ? 0 : button_->sizeHint().width() + 12;
    const int width = std::min(fontMetrics().size(0, text).width() + 32 + beside, parentWidget()->width() - 60);
    setGeometry((parentWidget()->width() - width) / 2 + 9, 28, width, heightForWidth(width));
    setVisible(!text.isEmpty());
    raise();
    timer_.start((button.isEmpty() ? 4000 : 12000) + 60 * static_cast<int>(text.size()));
}

void Notice::mousePressEvent(QMouseEvent* /*event*/) {
    hide();
}

void addWelcome(MainWindow& window) {
    auto* card = new QFrame;
    card->setObjectName("welcome");
    card->setCursor(Qt::ArrowCursor);
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(24, 20, 24, 20);
    layout->setSpacing(10);
    layout->addWidget(plainLabel(Tr::tr("Draw a section"), "title"));
    layout->addWidget(plainLabel(
        Tr::tr("Choose a shape, then click on the grid or type its sizes. Press H to cut holes instead."), "note"));
    auto* shapes = new QHBoxLayout;
    for (QAction* action : window.commands().list({"rectangle", "circle", "triangle", "polygon"})) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize({40, 40});
        button->setMinimumWidth(76);
        shapes->addWidget(button);
    }
    layout->addLayout(shapes);
    auto* others = new QHBoxLayout;
    for (QAction* action : window.commands().list({"examples", "open"})) {
        auto* button = new QPushButton(action->iconText() + (action->iconText().endsWith("…") ? "" : "…"));
        QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        others->addWidget(button);
    }
    layout->addLayout(others);
    auto* grid = new QGridLayout(&window.canvas());
    grid->addWidget(card, 0, 0, Qt::AlignCenter);
    grid->setRowStretch(0, 3);
    grid->setRowStretch(1, 1);
    window.commands().onRefresh([card, &window] {
        const Document& document = window.editor().document();
        card->setVisible(document.parts.empty() && !window.editor().results().standsAlone && !document.underlay &&
                         window.canvas().toolName() == "select");
    });
}

}  // namespace gyradius
