Option Explicit
Option Private Module

' A Python that fails to start is not tried again for each cell of the same recalculation.
Private Const SecondsBetweenStarts As Long = 10
Private failedAt As Date
Private failure As String

Public Function XlplateCall(ByRef given As Variant) As Variant
    ' given holds the function's name and then its arguments.
    Dim values() As Variant, place As Long, server As Object
    On Error GoTo Refused
    ReDim values(0 To UBound(given))
    For place = 0 To UBound(given)
        If IsObject(given(place)) Then
            values(place) = CellValues(given(place))
        ElseIf Not IsMissing(given(place)) Then
            values(place) = given(place)
        End If
    Next place
    Set server = RunningServer()
    If server Is Nothing Then
        XlplateCall = Unreachable(given(0))
    Else
        ' No workbook is passed, so xlwings looks in none for settings or code.
        XlplateCall = Unpacked(server.CallUDF("xlplate.hosts.excel.server", "calculate", values))
    End If
    Exit Function
Refused:
    XlplateCall = CVErr(xlErrValue)
End Function

Private Function CellValues(ByVal target As Object) As Variant
    ' Value2, because Value rounds a cell formatted as currency.
    Dim used As Object, lastRow As Long
    If target.Areas.Count > 1 Then Err.Raise 5
    If target.Rows.Count = target.Worksheet.Rows.Count Then
        Set used = target.Worksheet.UsedRange
        lastRow = used.Row + used.Rows.Count - 1
        If lastRow < 2 Then lastRow = 2
        CellValues = target.Resize(lastRow).Value2
    Else
        CellValues = target.Value2
    End If
End Function

Private Function RunningServer() As Object
    If failure <> "" Then
        If Abs(DateDiff("s", failedAt, Now)) < SecondsBetweenStarts Then Exit Function
    End If
    On Error GoTo Failed
    Set RunningServer = XLPy()
    failure = ""
    Exit Function
Failed:
    failure = "Python did not start; run xlplate doctor. " & Err.Description
    failedAt = Now
End Function

Private Function Unreachable(ByVal functionName As String) As Variant
    Dim status(1 To 1, 1 To 2) As Variant
    If functionName = "XLPLATE_EXPLAIN" Then
        status(1, 1) = "status"
        status(1, 2) = Left$(failure, 255)
        Unreachable = status
    Else
        Unreachable = CVErr(xlErrNA)
    End If
End Function

Private Function Unpacked(ByRef answer As Variant) As Variant
    ' answer holds the number of rows (0 for a single value), of columns, and then the cells by rows.
    Dim grid() As Variant, down As Long, across As Long, place As Long
    place = LBound(answer)
    If answer(place) = 0 Then
        Unpacked = CellValue(answer(place + 2))
        Exit Function
    End If
    ReDim grid(1 To answer(place), 1 To answer(place + 1))
    place = place + 2
    For down = 1 To UBound(grid, 1)
        For across = 1 To UBound(grid, 2)
            grid(down, across) = CellValue(answer(place))
            place = place + 1
        Next across
    Next down
    Unpacked = grid
End Function

Private Function CellValue(ByVal item As Variant) As Variant
    ' A result is a Double or a String. An integer is the number of an error.
    Select Case VarType(item)
        Case vbDouble, vbString
            CellValue = item
        Case Else
            CellValue = CVErr(item)
    End Select
End Function
