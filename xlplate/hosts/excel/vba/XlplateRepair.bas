Option Explicit
Option Private Module

' Excel stores a call as a link to the add-in's path, and other programs store the bare name.
' Entering the formula again, without any path, binds it to this add-in.

Private Const AddinFile As String = "xlplate.xlam"

Public Sub XlplateRepairBook(ByVal book As Object)
    Dim wasSaved As Boolean, hadEvents As Boolean, sheet As Object, definedName As Object
    On Error Resume Next
    wasSaved = book.Saved
    hadEvents = Application.EnableEvents
    Application.EnableEvents = False
    RepairLinks book
    For Each definedName In book.Names
        RepairName definedName
    Next definedName
    For Each sheet In book.Worksheets
        RepairSheet sheet
    Next sheet
    Application.EnableEvents = hadEvents
    If wasSaved Then book.Saved = True
End Sub

Private Sub RepairLinks(ByVal book As Object)
    Dim links As Variant, link As Variant
    links = book.LinkSources(xlExcelLinks)
    If Not IsArray(links) Then Exit Sub
    For Each link In links
        If IsAddinPath(CStr(link)) And LCase$(link) <> LCase$(ThisWorkbook.FullName) Then
            book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
        End If
    Next link
End Sub

Private Sub RepairName(ByVal definedName As Object)
    Dim repaired As String
    repaired = XlplateRebound(definedName.RefersTo)
    If repaired <> "" Then definedName.RefersTo = repaired
End Sub

Private Sub RepairSheet(ByVal sheet As Object)
    Dim calls As Collection, allowed As Variant, cell As Variant, calculation As Long
    Set calls = CallingCells(sheet)
    If calls.Count = 0 Then Exit Sub
    If sheet.ProtectContents Then
        allowed = Allowances(sheet)
        ' With a password this fails without asking for it, and the sheet is left as it is.
        sheet.Unprotect ""
    End If
    On Error Resume Next
    calculation = Application.Calculation
    Application.Calculation = xlCalculationManual
    For Each cell In calls
        RepairCell cell
    Next cell
    If IsArray(allowed) Then ProtectAgain sheet, allowed
    Application.Calculation = calculation
End Sub

Private Function CallingCells(ByVal sheet As Object) As Collection
    ' Find would be quicker, but would change the user's search settings.
    Dim found As New Collection, block As Object, formulas As Variant, down As Long, across As Long
    For Each block In FormulaCells(sheet).Areas
        formulas = block.Formula
        If IsArray(formulas) Then
            For down = 1 To UBound(formulas, 1)
                For across = 1 To UBound(formulas, 2)
                    If XlplateRebound(formulas(down, across)) <> "" Then found.Add block.Cells(down, across)
                Next across
            Next down
        ElseIf XlplateRebound(formulas) <> "" Then
            found.Add block
        End If
    Next block
    Set CallingCells = found
End Function

Private Function FormulaCells(ByVal sheet As Object) As Object
    ' SpecialCells fails on a sheet that is protected or has no formulas.
    Set FormulaCells = sheet.Cells(1, 1)
    If sheet.ProtectContents Then
        Set FormulaCells = sheet.UsedRange
    Else
        On Error Resume Next
        Set FormulaCells = sheet.Cells.SpecialCells(xlCellTypeFormulas)
    End If
End Function

Private Sub RepairCell(ByVal cell As Object)
    Dim repaired As String
    If Not cell.HasFormula Then Exit Sub
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Sub
        repaired = XlplateRebound(cell.FormulaArray)
        If repaired <> "" Then cell.CurrentArray.FormulaArray = repaired
    ElseIf HasFormula2(cell) Then
        repaired = XlplateRebound(cell.Formula2)
        If repaired <> "" Then cell.Formula2 = repaired
    Else
        repaired = XlplateRebound(cell.Formula)
        If repaired <> "" Then cell.Formula = repaired
    End If
End Sub

Private Function HasFormula2(ByVal cell As Object) As Boolean
    ' Where Excel has it, writing Formula would stop an array from spilling.
    On Error Resume Next
    HasFormula2 = Len(cell.Formula2) > 0
End Function

Private Function Allowances(ByVal sheet As Object) As Variant
    With sheet.Protection
        Allowances = Array(sheet.ProtectDrawingObjects, sheet.ProtectScenarios, .AllowFormattingCells, _
            .AllowFormattingColumns, .AllowFormattingRows, .AllowInsertingColumns, .AllowInsertingRows, _
            .AllowInsertingHyperlinks, .AllowDeletingColumns, .AllowDeletingRows, .AllowSorting, _
            .AllowFiltering, .AllowUsingPivotTables)
    End With
End Function

Private Sub ProtectAgain(ByVal sheet As Object, ByRef allowed As Variant)
    sheet.Protect DrawingObjects:=allowed(0), Contents:=True, Scenarios:=allowed(1), _
        AllowFormattingCells:=allowed(2), AllowFormattingColumns:=allowed(3), _
        AllowFormattingRows:=allowed(4), AllowInsertingColumns:=allowed(5), _
        AllowInsertingRows:=allowed(6), AllowInsertingHyperlinks:=allowed(7), _
        AllowDeletingColumns:=allowed(8), AllowDeletingRows:=allowed(9), AllowSorting:=allowed(10), _
        AllowFiltering:=allowed(11), AllowUsingPivotTables:=allowed(12)
End Sub

Public Function XlplateRebound(ByVal text As String) As String
    ' The formula with every xlplate call bare, or "" if it has none. Text in quotes is left alone.
    Dim place As Long, start As Long, word As String, written As String, found As Boolean
    If Left$(text, 1) <> "=" Then Exit Function
    If Not MayHoldCall(text) Then Exit Function
    place = 1
    Do While place <= Len(text)
        start = place
        place = WordEnd(text, place) + 1
        word = Mid$(text, start, place - start)
        If Mid$(text, place, 1) = "(" Then
            If OwnFunction(word) <> "" Then
                word = OwnFunction(word)
                found = True
            End If
        End If
        written = written & word
    Loop
    If found Then XlplateRebound = written
End Function

Private Function MayHoldCall(ByVal text As String) As Boolean
    Static known As Variant
    Dim functionName As Variant
    If IsEmpty(known) Then known = Split(XlplateNames(), " ")
    text = UCase$(text)
    For Each functionName In known
        If InStr(text, functionName & "(") > 0 Then MayHoldCall = True
    Next functionName
End Function

Private Function WordEnd(ByVal text As String, ByVal start As Long) As Long
    ' The end of a string, of a name with the path or sheet before it, or else of one character.
    Dim place As Long, letter As String
    place = start
    Do While place <= Len(text)
        letter = Mid$(text, place, 1)
        If (letter = "'" Or letter = """") And letter = Mid$(text, start, 1) Then
            place = InStr(place + 1, text, letter)
            If place = 0 Then place = Len(text)
            If letter = """" Then
                WordEnd = place
                Exit Function
            End If
        ElseIf InStr("=+-*/^&<>(){},;:%@ """ & vbCr & vbLf, letter) > 0 Then
            Exit Do
        End If
        place = place + 1
    Loop
    If place > start Then WordEnd = place - 1 Else WordEnd = start
End Function

Private Function OwnFunction(ByVal word As String) As String
    ' The bare name, if word is one of ours: bare, marked as unknown, or in any copy of the add-in.
    Dim mark As Long, path As String
    mark = InStrRev(word, "!")
    If mark > 0 Then
        path = Replace(Replace(Replace(Left$(word, mark - 1), "'", ""), "[", ""), "]", "")
        If Not IsAddinPath(path) Then Exit Function
    End If
    word = UCase$(Mid$(word, mark + 1))
    If Left$(word, 7) = "_XLUDF." Then word = Mid$(word, 8)
    If InStr(" " & XlplateNames() & " ", " " & word & " ") > 0 Then OwnFunction = word
End Function

Private Function IsAddinPath(ByVal path As String) As Boolean
    path = "\" & Replace(LCase$(path), "/", "\")
    IsAddinPath = Mid$(path, InStrRev(path, "\") + 1) = AddinFile
End Function
