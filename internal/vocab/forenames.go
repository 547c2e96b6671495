package vocab

import (
	"slices"
	"strings"
)

// forenames is model-compiled: first names that are common in Irish, British and American collections.
var forenames = strings.Fields(`Aaron Abigail Abraham Ada Adam Agnes Aidan Aileen Áine Aisling Alan Albert Alexander Alfred
	Alice Alison Allen Amanda Amelia Amy Ana Andrea Andrew Angela Ann Anna Anne Annie Ansel Anthony Antonio Aoife Arnold Arthur
	Barbara Barry Beatrice Ben Benjamin Bernard Bertha Betty Bill Bob Brenda Brendan Brian Bríd Bridget Bruce
	Caitlín Carl Carlos Carmen Carol Caroline Carolyn Catherine Charles Charlotte Chris Christina Christine Christopher Ciara
	Ciarán Claire Clara Clarence Claude Colm Conor Constance Cormac Craig Cynthia Daniel David Deborah Declan Deirdre Denis Dennis
	Diane Diarmuid Diego Dónal Donald Donna Doris Dorothea Dorothy Douglas Eamon Éamon Éamonn Earl Edgar Edith Edmund Edna
	Edward Edwin Eibhlín Eileen Eleanor Eliza Elizabeth Ella Ellen Emily Emma Eoghan Eoin Eric Ernest Esther Ethel Eugene Eva Evelyn
	Fiona Florence Frances Francis Francisco Frank Franz Fred Frederic Frederick Friedrich Gary George Georgia Gerald Gertrude Giovanni
	Gladys Gloria Gordon Grace Gráinne Gregory Hannah Hans Harold Harriet Harry Heather Helen Henri Henry Herbert Herman Howard Hugh
	Ian Ida Irene Isaac Isabel Isabella Jack Jacob Jacqueline Jacques James Jane Janet Jason Jean Jeffrey Jennifer Jeremy Jesse Jessica
	Jim Joan Joe Johann John Jonathan Jorge José Joseph Josephine Joshua Joyce Juan Judith Julia Julie Karen Karl Kate Katherine
	Kathleen Kathryn Keith Kenneth Kevin Laura Lawrence Leo Leonard Leopoldo Lewis Liam Lillian Linda Lisa Louis Louisa Louise Lucy Luis Luke
	Máire Máiréad Máirtín Manuel Marcel Margaret Maria María Marie Marion Mark Martha Martin Mary Matthew Maud Maureen Maurice Max
	Melissa Michael Mícheál Michelle Miguel Mike Mildred Nancy Nathan Nathaniel Neil Niall Niamh Nicholas Nicole Nora Norman Nuala
	Oliver Olivia Oscar Otto Pablo Pádraic Pádraig Pamela Patricia Patrick Paul Peadar Pedro Peig Peter Philip Pierre Priscilla
	Rachel Ralph Raymond Rebecca Richard Rita Robert Roger Róisín Ronald Rosa Rose Roy Russell Ruth Ryan Sally Sam Samuel Sandra Sara
	Sarah Scott Seamus Séamus Sean Seán Seosamh Sharon Sheila Shirley Simon Sinéad Siobhán Sophia Stanley Stephen Steve Steven Susan
	Sylvia Tadhg Teresa Theodore Theresa Thomas Timothy Tom Tomás Úna Victor Victoria Vincent Virginia Walt Walter Warren Wayne
	Wilhelm Willa William Winifred`)

// IsForename reports whether a word is a common first name. Many first names are not on the list.
func IsForename(word string) bool { return slices.Contains(forenames, word) }
