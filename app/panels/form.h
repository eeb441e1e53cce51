#pragma once

#include "app/editor/editor.h"
#include "app/panels/field_unit.h"
#include "app/panels/sliders.h"

#include <QLineEdit>

class QGridLayout;
class QLabel;

namespace gyradius {

/// A field whose text shows on the canvas as it is typed. Enter or leaving it commits, and Escape reverts. A value
/// that is refused leaves the last good section in place, and says why beneath the field.
class ValueField : public QLineEdit {
public:
    struct Binding {
        QString undoLabel{};
        std::function<QString()> text{};
        std::function<void(Document&, const Layout&, const std::string&)> set{};
        bool complainsLive = false;
        bool isFormula = true;  ///< And so is shown typeset while it is typed.
        FieldUnit unit{};
        /// The value as the document has it, if the field converts it.
        std::function<Value()> value{};
    };

    /// `note` says what was understood, and `unit` names the unit of a plain number. Either may be null.
    ValueField(Editor& editor, Binding binding, QLabel* error, QLabel* note = nullptr, QLabel* unit = nullptr);
    void refresh();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void submit(bool confirmed);
    void explain(bool isValid);
    void offerParameter(const std::string& name, const Editor::Edit& edit);

    Editor& editor_;
    Binding binding_;
    QLabel* error_;
    QLabel* note_;
    QLabel* unit_;
};

/// Rows of fields that follow the document.
class Form : public QWidget {
public:
    using Place = std::function<Value&(Document&)>;
    using Read = std::function<Value(const Document&)>;

    using ReadOptional = std::function<std::optional<Value>(const Document&)>;
    using WriteOptional = std::function<void(Document&, const std::optional<Value>&)>;

    explicit Form(Editor& editor);

    /// Calls `build` on an emptied form, unless `signature` is that of the present one.
    void rebuild(const QString& signature, const std::function<void()>& build);
    void refresh();

    void addHeading(const QString& text, const std::function<void()>& remove = {});
    /// `symbol` is rich text.
    ValueField* addField(const QString& name, const QString& symbol, const FieldUnit& unit,
                         ValueField::Binding binding);
    ValueField* addValue(const QString& name, const QString& symbol, const FieldUnit& unit, const Read& read,
                         const Place& place);
    /// An empty field stands for no value.
    ValueField* addOptionalValue(const QString& name, const QString& symbol, const FieldUnit& unit,
                                 const ReadOptional& read, const WriteOptional& write);
    void addCheck(const QString& text, const std::function<bool()>& checked, const std::function<void(bool)>& set);
    void addChoice(const QString& name, const QStringList& choices, const std::function<int()>& current,
                   const std::function<void(int)>& set);
    void addSlider(const Slider& slider);
    void addButton(const QString& text, const std::function<void()>& click);
    void addNote(const QString& text);
    /// Across the whole row.
    void addWidget(QWidget* widget, const std::function<void()>& refresher = {});
    QLabel* addErrorLine();
    /// For what was understood of the field above. It is hidden while it is empty.
    QLabel* addNoteLine();

private:
    Editor& editor_;
    QWidget* body_ = nullptr;
    QGridLayout* grid_ = nullptr;
    int row_ = 0;
    QString signature_;
    std::vector<std::function<void()>> refreshers_;
};

/// A label for text that may be the user's own.
QLabel* plainLabel(const QString& text = {}, const char* role = "");
/// The widget in a frameless area that scrolls only up and down.
QWidget* scrolling(QWidget* widget);

}  // namespace gyradius
