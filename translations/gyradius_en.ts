<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%n part(s) selected.</source>
        <translation>
            <numerusform>%n part selected.</numerusform>
            <numerusform>%n parts selected.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more warning(s).</source>
        <translation>
            <numerusform>And %n more warning.</numerusform>
            <numerusform>And %n more warnings.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n edge(s) on no closed outline.</source>
        <translation>
            <numerusform>Skipped %n edge on no closed outline.</numerusform>
            <numerusform>Skipped %n edges on no closed outline.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n edge(s) dividing the area.</source>
        <translation>
            <numerusform>Skipped %n edge dividing the area.</numerusform>
            <numerusform>Skipped %n edges dividing the area.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) on hidden layers.</source>
        <translation>
            <numerusform>Skipped %n object on hidden layers.</numerusform>
            <numerusform>Skipped %n objects on hidden layers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) out of the drawing plane.</source>
        <translation>
            <numerusform>Skipped %n object out of the drawing plane.</numerusform>
            <numerusform>Skipped %n objects out of the drawing plane.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n row(s) of text or totals.</source>
        <translation>
            <numerusform>Skipped %n row of text or totals.</numerusform>
            <numerusform>Skipped %n rows of text or totals.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) of the type %1.</source>
        <translation>
            <numerusform>Skipped %n object of the type %1.</numerusform>
            <numerusform>Skipped %n objects of the type %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n dashed or dotted line(s).</source>
        <translation>
            <numerusform>Skipped %n dashed or dotted line.</numerusform>
            <numerusform>Skipped %n dashed or dotted lines.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) on layers for annotation.</source>
        <translation>
            <numerusform>Skipped %n object on layers for annotation.</numerusform>
            <numerusform>Skipped %n objects on layers for annotation.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n reference(s) to other files: %1.</source>
        <translation>
            <numerusform>Skipped %n reference to other files: %1.</numerusform>
            <numerusform>Skipped %n references to other files: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n row(s) of points that are not on the outline.</source>
        <translation>
            <numerusform>Skipped %n row of points that are not on the outline.</numerusform>
            <numerusform>Skipped %n rows of points that are not on the outline.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) not fixed</source>
        <translation>
            <numerusform>%n size is not fixed</numerusform>
            <numerusform>%n sizes are not fixed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Same Mark for %n More Like It</source>
        <translation>
            <numerusform>Same Mark for %n More Like It</numerusform>
            <numerusform>Same Mark for %n More Like It</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n submission(s) that you opened before are not in this file. Add the file to them, as for late work, or put it in their place?</source>
        <translation>
            <numerusform>%n submission that you opened before is not in this file. Add the file to it, as for late work, or put it in its place?</numerusform>
            <numerusform>%n submissions that you opened before are not in this file. Add the file to them, as for late work, or put it in their place?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Give 0, and not a blank, to the %n who sent nothing</source>
        <translation>
            <numerusform>Give 0, and not a blank, to the %n who sent nothing</numerusform>
            <numerusform>Give 0, and not a blank, to the %n who sent nothing</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n different variant(s), in which the parts fit together as in your drawing.</source>
        <translation>
            <numerusform>%n variant, in which the parts fit together as in your drawing.</numerusform>
            <numerusform>%n different variants, in which the parts fit together as in your drawing.</numerusform>
        </translation>
    </message>
</context>
</TS>
