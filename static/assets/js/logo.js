// Lets the ordinary Save button send a logo. A form without one stays URL-encoded, so that it survives an expired sign-in.

const chooser = document.querySelector("#logo");
const upload = document.querySelector("#upload-logo");
const { action, enctype } = chooser.form;

function chooseEncoding() {
  const chosen = chooser.files.length > 0;
  chooser.form.action = chosen ? upload.formAction : action;
  chooser.form.enctype = chosen ? upload.formEnctype : enctype;
}

chooser.addEventListener("change", chooseEncoding);
chooseEncoding(); // a browser may bring the file back with the page
upload.hidden = true;
