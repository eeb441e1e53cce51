#pragma once

#include "app/window/files/recovery.h"

#include <list>

class QToolBar;

namespace gyradius {

class FlowView;
class MainWindow;
struct Example;

/// In the order of their names, with 10 after 9.
QStringList sectionsIn(const QString& folder);

/// A lecture: the steps one by one, through a list of sections.
class Presentation : public QObject {
public:
    explicit Presentation(MainWindow& window);
    ~Presentation() override;

    bool isOn() const { return on_; }
    void turn(bool on);
    /// Shows so many more steps, or fewer. After the last stand the results with the chart.
    void advance(int steps);
    /// Of the last theorem that has been shown.
    void explain();

    /// The sections to step through. Without such a list they are those in the open file's folder.
    void follow(const QStringList& paths) { paths_ = paths; }
    /// The open section is that example, and the others follow it.
    void follow(const Example* example) { example_ = example; }
    /// Opens a later or an earlier section. Changes to this one are kept aside, without a question.
    void skip(int sections);
    /// Offers what has been kept aside. Returns false if the user would rather decide later.
    bool settleChanges();

private:
    struct SetAside;

    FlowView& steps() const;
    void restart();
    void mark();
    void showSliders();
    QString placeOfOpen() const;
    QStringList places() const;

    MainWindow& window_;
    QToolBar* sliders_;
    bool on_ = false;
    int shown_ = 0;
    QStringList paths_;
    const Example* example_ = nullptr;
    std::list<SetAside> setAside_;
};

}  // namespace gyradius
