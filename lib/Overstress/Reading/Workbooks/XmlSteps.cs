using System.Xml;

namespace Overstress;

/// <summary>Steps through a workbook's XML. Each that reads an element stops on that element's last node.</summary>
internal static class XmlSteps
{
    public static bool IsStartOf(this XmlReader xml, string name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name;

    /// <summary>Moves to the next node inside the element at a depth, and says whether there is one.</summary>
    public static bool ReadWithin(this XmlReader xml, int depth)
    {
        var hasNoContent = xml.Depth == depth && xml.IsEmptyElement;
        return !hasNoContent && xml.Read() && xml.Depth > depth;
    }

    public static string ReadText(this XmlReader xml)
    {
        var depth = xml.Depth;
        var text = "";
        while (xml.ReadWithin(depth))
        {
            text += xml.Value;
        }

        return text;
    }

    /// <summary>Text that may come in runs of different fonts, without the guide to its pronunciation.</summary>
    public static string ReadRichText(this XmlReader xml)
    {
        var depth = xml.Depth;
        var runs = new List<string>();
        while (xml.ReadWithin(depth))
        {
            if (xml.IsStartOf("t"))
            {
                runs.Add(xml.ReadText());
            }
            else if (xml.IsStartOf("rPh"))
            {
                xml.ReadText();
            }
        }

        // A control character is stored as in a name: _x000D_.
        return XmlConvert.DecodeName(string.Concat(runs));
    }
}
